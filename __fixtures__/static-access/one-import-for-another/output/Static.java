import shop.Shelf;

class Static {
  int size() { return Shelf.size(); }
}
