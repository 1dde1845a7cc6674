package app;

import jakarta.persistence.*;
import java.util.ArrayList;
import java.util.List;

@Entity
public class Shop extends Dated { // probe: Entity class, loaded through `getReference`
  private static Integer firstRank = 1; // probe: Static field of an entity

  @Id
  private Long id; // probe: `@Id`, assigned in each constructor
  private String city = "none"; // probe: Entity field with no annotation, constant initializer
  private Integer stars = firstRank; // probe: Entity field with no annotation, other initializer
  @Column
  private String owner; // probe: `@Column`, assigned in each constructor
  @ElementCollection
  private List<String> tags = new ArrayList<>(); // probe: `@ElementCollection`, initialized
  @Embedded
  private Address address = new Address(); // probe: `@Embedded`, initialized
  @Transient
  private List<String> notes = new ArrayList<>(); // probe: `@Transient`, initialized

  protected Shop() {
    this(null, null);
  }

  Shop(Long id, String owner) {
    this.id = id;
    this.owner = owner;
  }

  public List<String> tags() { return tags; }

  public String describe() { // probe: Entity method, called on a lazy proxy
    return id + " " + city + " " + stars + " " + owner + " " + tags + " " + address.describe() + " " + notes;
  }
}
