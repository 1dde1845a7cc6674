import java.util.function.Supplier;
import ui.Table.Row;
import ui.Colour;
public class Main extends ui.Table {
  private Object created() { return new Row(); }
  private Supplier<Object> referenced() { return Row::new; }
  private Object extended() { return new Row() {}; }
  private Object shadowed() { return new Cell(); }
  private static Object topLevel() { return new Colour() + new StringBuilder().toString(); }
  public static void main(String[] args) {}
}
