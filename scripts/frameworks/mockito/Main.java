package app;

import static app.Report.show;
import static org.mockito.Mockito.*;

import java.util.ArrayList;
import java.util.List;
import org.mockito.*;

public class Main {
  @Mock Plain.Source source;
  @InjectMocks Plain.Initialized initialized;
  @InjectMocks Plain.Blank blank;
  @InjectMocks Plain.Constructed constructed;
  @InjectMocks Plain.Derived derived;
  @InjectMocks
  private Plain.Prebuilt prebuilt = new Plain.Prebuilt(() -> "real"); // probe: `@InjectMocks` field, initialized
  @Mock
  private Runnable task = null; // probe: `@Mock` field, initialized to `null`
  @Spy
  private List<String> spied = new ArrayList<>(); // probe: `@Spy` field, initialized

  public static void main(String[] args) throws Exception {
    Main test = new Main();
    try (AutoCloseable mocks = MockitoAnnotations.openMocks(test)) {
      when(test.source.read()).thenReturn("mock");
      show("injected", () -> test.initialized.read());
      show("injected", () -> test.blank.read());
      show("injected", () -> test.constructed.read());
      show("injected", () -> test.prebuilt.read());
      show("injected", () -> test.derived.read());
      show("is a mock", () -> mockingDetails(test.task).isMock());
      show("is a spy", () -> mockingDetails(test.spied).isSpy());
    }
    show("stubbed", () -> {
      Plain.Inlined inlined = mock(Plain.Inlined.class);
      when(inlined.read()).thenReturn("mock");
      return inlined.read();
    });
    show("stubbed", () -> {
      Plain.Subclassed subclassed = mock(Plain.Subclassed.class, withSettings().mockMaker(MockMakers.SUBCLASS));
      when(subclassed.read()).thenReturn("mock");
      return subclassed.read();
    });
  }
}
