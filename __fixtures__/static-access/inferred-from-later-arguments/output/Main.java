import java.util.function.*;
public class Main {
  static class Animal { static String kind() { return "animal"; } }
  static class Dog extends Animal { static String kind() { return "dog"; } }
  static <T> void first(T seed, Consumer<T> use, Supplier<T> spare) { use.accept(seed); }
  static <T> void second(T seed, Consumer<T> use, Function<String, T> spare) { use.accept(seed); }
  static <T> void only(T seed, Consumer<T> use) { use.accept(seed); }
  public static void main(String[] args) {
    first(new Dog(), pet -> System.out.println(pet.kind()), () -> new Animal());
    first(new Dog(), pet -> System.out.println(pet.kind()), Animal::new);
    second(new Dog(), pet -> System.out.println(pet.kind()), (String name) -> new Animal());
    second(new Dog(), pet -> System.out.println(pet.kind()), name -> new Animal());
    only(new Dog(), pet -> System.out.println(Dog.kind()));
  }
}
