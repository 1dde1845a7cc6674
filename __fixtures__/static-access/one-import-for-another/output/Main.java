import java.util.List;

import shop.Bin;
import shop.Shelf;

public class Main {
  public static void main(String[] args) {
    System.out.println(List.of(Shelf.size(), Bin.size()));
  }
}
