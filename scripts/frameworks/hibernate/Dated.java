package app;

import jakarta.persistence.MappedSuperclass;

@MappedSuperclass
public class Dated {
  private Integer founded = 1; // probe: Field of a `@MappedSuperclass`, other initializer

  public Integer founded() { return founded; }
}
