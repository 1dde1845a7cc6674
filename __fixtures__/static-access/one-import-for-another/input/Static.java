import static shop.Depot.SHELF;

class Static {
  int size() { return SHELF.size(); }
}
