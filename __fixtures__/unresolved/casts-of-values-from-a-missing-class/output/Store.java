import cell.Cell;
public class Store {
  static final Cell<Coin> COINS = new Cell<>();
  static final Cell<Purse> PURSES = new Cell<>();
  static class Coin { private Coin() {} }
  static class Note { private Note() {} }
  static class Ticket { private Ticket() {} }
  static final class Free { private Free() {} }
  record Purse(Note note) {}
  static class Tickets extends Cell<Ticket> {}
}
