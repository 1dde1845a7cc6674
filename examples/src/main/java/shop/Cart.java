package shop;

import java.util.ArrayList;
import java.util.List;

public class Cart {
    private static int MAX_ITEMS = 50;

    private List<String> items = new ArrayList<>();
    private Prices prices;
    private long total;

    public Cart(Prices prices) {
        this.prices = prices;
    }

    public void add(String item) {
        item = item.trim();
        if (items.size() == MAX_ITEMS) {
            throw new OutOfRoomException(item);
        }
        items.add(item);
        total += prices.centsFor(item);
    }

    public String receipt(Money money) {
        return items + ": " + money.format(total);
    }
}
