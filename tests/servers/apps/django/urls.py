from django.urls import include, path
from drf_spectacular.views import SpectacularAPIView
from rest_framework.routers import DefaultRouter

from library import views

router = DefaultRouter()
router.register("authors", views.AuthorViewSet)
router.register("tags", views.TagViewSet)
router.register("books", views.BookViewSet)
router.register("products", views.ProductViewSet)

urlpatterns = [
    path("api/", include(router.urls)),
    path("api-auth/", include("rest_framework.urls")),
    path("schema/", SpectacularAPIView.as_view()),
]
