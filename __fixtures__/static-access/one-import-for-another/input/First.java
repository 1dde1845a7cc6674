import shop.Depot; import java.util.List;
class First {
  int size() { return Depot.SHELF.size(); }
}
