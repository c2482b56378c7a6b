package org.cortado.validation.fuzz;

import static org.assertj.core.api.Assertions.assertThat;

import com.code_intelligence.jazzer.junit.FuzzTest;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.cortado.lhe.LheChecker;
import org.cortado.lhe.LheException;
import org.cortado.lhe.LheReader;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class LheFuzzTest {
  private static final String FILE =
      """
      <LesHouchesEvents version="3.0">
      <header>
      <cortado version="0.1.0">
      <seeds>1</seeds>
      <card>
      events: 1
      </card>
      <subprocesses>
      2 0.1 u u~ &gt; e- e+
      </subprocesses>
      </cortado>
      <initrwgt>
      <weightgroup name="scale" combine="envelope">
      <weight id="1001"> muR=1 muF=1 </weight>
      </weightgroup>
      </initrwgt>
      </header>
      <init>
      2212 2212 6800 6800 0 0 10042 10042 4 1
      2 0.1 2 1
      </init>
      <event>
      5 1 2 100 0.0075 0.11
      2 -1 0 0 501 0 0 0 50 50 0 0 -1
      -2 -1 0 0 0 501 0 0 -50 50 0 0 1
      23 2 1 2 0 0 0 0 0 1d2 1.0E+02 0 9
      11 1 3 3 0 0 30 0 40 50 0 0 -1
      -11 1 3 3 0 0 -30 0 -40 50 0 0 1
      <rwgt>
      <wgt id="1001"> 2 </wgt>
      </rwgt>
      </event>
      </LesHouchesEvents>
      """;

  @TempDir static Path folder;

  static Stream<Arguments> seeds() {
    return Inputs.of(
        FILE,
        FILE.replace("<event>", "<eventgroup>\n<event npLO=\"1\">")
            .replace("</event>", "# x\n<!-- y --><weights>2</weights>\n</event>\n</eventgroup>"));
  }

  @MethodSource("seeds")
  @FuzzTest(maxDuration = Inputs.DURATION)
  void readerTakesWhatTheCheckerPasses(byte[] input) throws IOException {
    Path file = Files.write(folder.resolve("events.lhe"), input);
    LheChecker.Result checked = LheChecker.check(file, finding -> {});
    long events = 0;
    try (LheReader reader = LheReader.open(file)) {
      while (reader.next() != null) {
        events++;
      }
      assertThat(events).isEqualTo(checked.events());
    } catch (LheException refused) {
      assertThat(checked.faults()).as(refused.getMessage()).isPositive();
    }
  }
}
