import java.util.List; import shop.Depot;
class Last {
  int size() { return Depot.SHELF.size(); }
}
