package app;

import jakarta.persistence.Embeddable;

@Embeddable
public class Address {
  private String street = "none"; // probe: Field of an `@Embeddable`, constant initializer
  private Integer door = 1; // probe: Field of an `@Embeddable`, other initializer

  String describe() { return street + " " + door; }
}
