package app;

import static shop.Depot.BIN;
import static shop.Depot.SHELF;

class Packaged {
  int size() { return BIN.size() + SHELF.size(); }
}
