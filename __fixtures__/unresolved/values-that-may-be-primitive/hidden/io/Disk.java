package io;
public class Disk {
  public static final int[] SIZES = {1};
  public int size;
  public int[] sizes() { return SIZES; }
  public String name() { return "instance"; }
}
