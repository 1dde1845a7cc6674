import java.util.List;

import shop.Shelf;
import shop.Bin;

public class Main {
  public static void main(String[] args) {
    System.out.println(List.of(Shelf.size(), Bin.size()));
  }
}
