import java.util.*;
import java.util.stream.Collectors;
public class Main {
  static Object deep(List<? extends List<? extends List<? extends List<? extends List<? extends Registry.Deep>>>>> all) {
    return (List<? extends List<? extends List<? extends List<? extends List<? extends Runnable>>>>>) all;
  }
  public static void main(String[] args) {
    Registry.all().stream().collect(Collectors.groupingBy(x -> 1, Collectors.mapping(x -> x, Collectors.toList())))
        .forEach((key, group) -> { group.forEach(each -> { System.out.println(each instanceof Runnable); }); });
  }
}
