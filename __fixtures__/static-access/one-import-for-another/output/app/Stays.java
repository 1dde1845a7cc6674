package app;

import static java.lang.Math.abs;

import shop.Bin;

class Stays {
  int size() { return abs(1) + Bin.size(); }
}
