package shop;

public interface Prices {
    long centsFor(final String item);
}
