import lib.Table;
class Rows implements Table {
  Row<? extends Runnable> first;
}
