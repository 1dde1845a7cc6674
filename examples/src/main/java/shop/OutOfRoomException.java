package shop;

/** Serializable, as every exception is: `final` on its field would change its serialVersionUID. */
public class OutOfRoomException extends RuntimeException {
    private String item;

    public OutOfRoomException(String item) {
        this.item = item;
    }

    public String item() {
        return item;
    }
}
