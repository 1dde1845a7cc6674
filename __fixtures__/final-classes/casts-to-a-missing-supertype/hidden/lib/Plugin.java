package lib;
public interface Plugin {
  interface Part {}
}
