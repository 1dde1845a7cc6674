import java.util.List; import shop.Shelf;
class Last {
  int size() { return Shelf.size(); }
}
