public class Main {
    public static void main(String[] args) {
        System.out.println(new After().all(new shop.Stock()).length);
    }
}
