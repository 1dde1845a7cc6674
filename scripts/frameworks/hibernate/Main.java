package app;

import static app.Report.show;

import org.hibernate.Hibernate;
import org.hibernate.SessionFactory;
import org.hibernate.cfg.Configuration;

public class Main {
  public static void main(String[] args) {
    Configuration configuration = new Configuration()
        .addAnnotatedClass(Shop.class)
        .setProperty("hibernate.connection.url", "jdbc:h2:mem:shops")
        .setProperty("hibernate.hbm2ddl.auto", "create-drop");
    try (SessionFactory factory = configuration.buildSessionFactory()) {
      factory.inTransaction(session -> {
        Shop shop = new Shop(1L, "Ada");
        shop.tags().add("tea");
        session.persist(shop);
      });
      factory.inTransaction(session -> session
          .createNativeMutationQuery("update Shop set city = 'Oslo', stars = 2, street = 'Main', door = 2, founded = 2")
          .executeUpdate());
      show("found", () -> factory.fromTransaction(session -> {
        Shop shop = session.find(Shop.class, 1L);
        return shop.describe() + " " + shop.founded();
      }));
      show("referenced", () -> factory.fromTransaction(session -> {
        Shop shop = session.getReference(Shop.class, 1L);
        return (Hibernate.isInitialized(shop) ? "eager " : "lazy ") + shop.describe();
      }));
      show("merged", () -> factory.fromTransaction(session -> session.merge(new Shop(1L, "Bo")).describe()));
      show("stored", () -> factory.fromTransaction(session -> session.find(Shop.class, 1L).describe()));
    }
  }
}
