import json
import os
import socket
from datetime import datetime
from itertools import count
from typing import Literal, Optional

import uvicorn
from fastapi import FastAPI, HTTPException, Query
from pydantic import BaseModel, Field

with open(os.path.join(os.environ["DATA_DIR"], "db.json")) as file:
    db = {name: {row["id"]: row for row in rows} for name, rows in json.load(file).items()}
ids = count(1000)
app = FastAPI()


def find(table: str, id: int) -> dict:
    if id not in db[table]:
        raise HTTPException(status_code=404, detail="Not found")
    return db[table][id]


def insert(table: str, row: dict) -> dict:
    row["id"] = next(ids)
    db[table][row["id"]] = row
    return row


class Tag(BaseModel):
    id: int
    name: str


class BookBase(BaseModel):
    title: str = Field(max_length=100)
    author: int
    price: float = Field(ge=0)
    pages: Optional[int] = None
    note: Optional[str] = None
    in_print: bool = True
    added_at: Optional[datetime] = None


class BookIn(BookBase):
    tag_ids: list[int] = []


class Book(BookBase):
    id: int
    tags: list[Tag]


def with_tags(book: dict) -> dict:
    return {**book, "tags": [find("tags", id) for id in book["tags"]]}


@app.get("/tags/", response_model=list[Tag])
def read_tags():
    return list(db["tags"].values())


# Books are paged by `skip` and changed by PUT, and products by `offset` and PATCH: the tutorials have both.


@app.get("/books/", response_model=list[Book])
def read_books(skip: int = 0, limit: int = Query(default=100, le=100)):
    return [with_tags(book) for book in list(db["books"].values())[skip : skip + limit]]


@app.post("/books/", response_model=Book, status_code=201)
def create_book(book: BookIn):
    return with_tags(insert("books", {**book.dict(exclude={"tag_ids"}), "tags": book.tag_ids}))


@app.get("/books/{book_id}", response_model=Book)
def read_book(book_id: int):
    return with_tags(find("books", book_id))


@app.put("/books/{book_id}", response_model=Book)
def update_book(book_id: int, book: BookIn):
    stored = find("books", book_id)
    stored.update(book.dict(exclude_unset=True, exclude={"tag_ids"}), tags=book.tag_ids)
    return with_tags(stored)


@app.delete("/books/{book_id}")
def delete_book(book_id: int):
    del db["books"][find("books", book_id)["id"]]
    return {"ok": True}


Category = Literal["tools", "garden", "kitchen", "lighting"]


class ProductUpdate(BaseModel):
    name: Optional[str] = None
    sku: Optional[str] = None
    category: Optional[Category] = None
    supplier_id: Optional[int] = None
    price: Optional[float] = None
    in_stock: Optional[bool] = None
    note: Optional[str] = None


class ProductCreate(ProductUpdate):
    name: str
    sku: str
    price: float
    in_stock: bool = True


class Product(ProductCreate):
    id: int


@app.get("/products/", response_model=list[Product])
def read_products(
    offset: int = 0,
    limit: int = Query(default=100, le=100),
    q: str = "",
    in_stock: Optional[bool] = None,
):
    found = [
        product
        for product in db["products"].values()
        if q.lower() in product["name"].lower() and in_stock in (None, product["in_stock"])
    ]
    return found[offset : offset + limit]


@app.post("/products/", response_model=Product)
def create_product(product: ProductCreate):
    return insert("products", product.dict())


@app.get("/products/{product_id}", response_model=Product)
def read_product(product_id: int):
    return find("products", product_id)


@app.patch("/products/{product_id}", response_model=Product)
def update_product(product_id: int, product: ProductUpdate):
    stored = find("products", product_id)
    stored.update(product.dict(exclude_unset=True))
    return stored


@app.delete("/products/{product_id}")
def delete_product(product_id: int):
    del db["products"][find("products", product_id)["id"]]
    return {"ok": True}


listener = socket.create_server(("127.0.0.1", 0))
listener.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)
print(f"http://127.0.0.1:{listener.getsockname()[1]}", flush=True)
uvicorn.Server(uvicorn.Config(app, log_level="error")).run(sockets=[listener])
