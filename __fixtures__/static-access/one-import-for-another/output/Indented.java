  import shop.Bin;
class Indented {
  int size() { return Bin.size(); }
}
