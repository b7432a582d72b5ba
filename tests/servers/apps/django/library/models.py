from django.db import models


class Author(models.Model):
    name = models.CharField(max_length=100)


class Tag(models.Model):
    name = models.CharField(max_length=100)


class Book(models.Model):
    title = models.CharField(max_length=100)
    author = models.ForeignKey(Author, on_delete=models.CASCADE)
    tags = models.ManyToManyField(Tag, blank=True)
    price = models.DecimalField(max_digits=8, decimal_places=2)
    pages = models.PositiveIntegerField(null=True, blank=True)
    note = models.TextField(blank=True)
    in_print = models.BooleanField(default=True)
    added_at = models.DateTimeField(null=True, blank=True)


class Product(models.Model):
    name = models.CharField(max_length=200)
    sku = models.CharField(max_length=40)
    category = models.CharField(
        max_length=20,
        blank=True,
        choices=[(name, name.title()) for name in ["tools", "garden", "kitchen", "lighting"]],
    )
    supplier_id = models.IntegerField(null=True, blank=True)
    price = models.FloatField()
    in_stock = models.BooleanField(default=True)
    note = models.TextField(blank=True)
