package app;

import static java.lang.Math.abs;
import static shop.Depot.BIN;

class Stays {
  int size() { return abs(1) + BIN.size(); }
}
