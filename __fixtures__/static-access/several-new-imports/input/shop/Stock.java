package shop;

public class Stock {
    public java.util.Calendar calendar;
    public java.util.Locale locale;
    public java.util.TimeZone zone;
}
