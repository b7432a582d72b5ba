from rest_framework.viewsets import ModelViewSet

from . import models, serializers


class AuthorViewSet(ModelViewSet):
    queryset = models.Author.objects.all()
    serializer_class = serializers.AuthorSerializer
    ordering = ["id"]


class TagViewSet(ModelViewSet):
    queryset = models.Tag.objects.all()
    serializer_class = serializers.TagSerializer
    ordering = ["id"]


class BookViewSet(ModelViewSet):
    """Allows only some filters and orderings, and no search. It skips the others in silence."""

    queryset = models.Book.objects.prefetch_related("tags")
    serializer_class = serializers.BookSerializer
    filterset_fields = {"author": ["exact"], "in_print": ["exact"], "added_at": ["gte", "lte"]}
    ordering_fields = ["id", "price", "pages"]
    ordering = ["id"]


class ProductViewSet(ModelViewSet):
    queryset = models.Product.objects.all()
    serializer_class = serializers.ProductSerializer
    filterset_fields = {
        "id": ["in"],
        "name": ["icontains"],
        "category": ["exact", "in"],
        "supplier_id": ["exact"],
        "price": ["gte", "lte"],
        "in_stock": ["exact"],
    }
    search_fields = ["name", "note"]
    ordering = ["id"]
