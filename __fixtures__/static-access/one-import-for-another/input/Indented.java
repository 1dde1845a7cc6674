  import shop.Depot;
class Indented {
  int size() { return Depot.BIN.size(); }
}
