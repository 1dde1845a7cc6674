package shop;

public class Money {
    public static String format(long cents) {
        return String.format("%d.%02d", cents / 100, cents % 100);
    }
}
