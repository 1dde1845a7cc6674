import shop.Shelf; import java.util.List;
class First {
  int size() { return Shelf.size(); }
}
