class Unnamed {
    Object[] all(shop.Stock stock) {
        var zone = stock.zone;
        var calendar = stock.calendar;
        var locale = stock.locale;
        return new Object[] {zone.SHORT, calendar.YEAR, locale.ROOT, zone, calendar, locale};
    }
}
