package app;

import static app.Report.show;

import com.google.gson.Gson;
import com.google.gson.annotations.SerializedName;

public class Main {
  static class Renamed {
    @SerializedName("size")
    private int constant = 1; // probe: `@SerializedName`, constant initializer
    @SerializedName("other")
    private Integer boxed = 1; // probe: `@SerializedName`, other initializer
    String describe() { return constant + " " + boxed; }
  }

  public static void main(String[] args) {
    Gson gson = new Gson();
    String json = "{\"size\":2,\"other\":2,\"text\":\"b\",\"sizes\":[2]}";
    show("read", () -> gson.fromJson(json, Plain.Constant.class).size());
    show("read", () -> gson.fromJson(json, Plain.Boxed.class).size());
    show("read", () -> gson.fromJson(json, Plain.Unset.class).text());
    show("read", () -> gson.fromJson(json, Plain.Listed.class).sizes());
    show("read", () -> gson.fromJson(json, Plain.Blank.class).size());
    show("read", () -> gson.fromJson(json, Plain.Skipped.class).size());
    show("read", () -> gson.fromJson(json, Renamed.class).describe());
  }
}
