package app;

import shop.Bin;
import shop.Shelf;

class Packaged {
  int size() { return Bin.size() + Shelf.size(); }
}
