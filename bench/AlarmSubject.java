import arqlist.code.BitOrder;
import arqlist.decoding.Alarm;
import arqlist.input.CodeSpec;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.ToDoubleBiFunction;

/**
 * Both sides of alarm.py. It prints the seconds of each run, the cold one first, and then the mean
 * score and the megabytes in use. The arguments are the work, the kinds of frame, the frames, the
 * runs, the CRC, and the payload sizes, which the kinds take in turn. With 0 kinds every frame is
 * random, its key too.
 */
final class AlarmSubject {
  private AlarmSubject() {}

  public static void main(String[] arguments) {
    String work = arguments[0];
    int kinds = Integer.parseInt(arguments[1]);
    int frames = Integer.parseInt(arguments[2]);
    int[] sizes = Arrays.stream(arguments).skip(5).mapToInt(Integer::parseInt).toArray();
    ToDoubleBiFunction<Alarm, byte[]> judge =
        work.equals("in-full") ? AlarmSubject::scoreInFull : Alarm::score;
    double mean = 0;
    Alarm alarm = null;
    for (int run = 0; run < Integer.parseInt(arguments[3]); run++) {
      long started = System.nanoTime();
      alarm = Alarm.of(CodeSpec.bySize(arguments[4]), BitOrder.HIGH_BIT_FIRST, 4, 0.01);
      Random random = new Random(1);
      long judging = 0;
      mean = 0;
      for (int f = 0; f < frames; f++) {
        byte[] frame = frame(f, kinds, sizes[f % sizes.length], random);
        long before = System.nanoTime();
        mean += judge.applyAsDouble(alarm, frame) / frames;
        judging += System.nanoTime() - before;
        alarm.learn(frame);
      }
      long nanos = work.equals("receive") ? System.nanoTime() - started : judging;
      System.out.print(nanos / 1e9 + " ");
    }
    System.gc();
    long used = Runtime.getRuntime().totalMemory() - Runtime.getRuntime().freeMemory();
    System.out.println("\n" + mean + " " + used / 1e6 + " " + alarm);
  }

  /** The kinds take turns. Each sends a counter, noisy ramps, and bytes that do not change. */
  private static byte[] frame(int index, int kinds, int size, Random random) {
    ByteBuffer frame = ByteBuffer.allocate(size);
    if (kinds == 0) {
      random.nextBytes(frame.array());
    } else {
      int kind = index % kinds;
      int turn = index / kinds;
      frame.putInt(0x09F10000 + 0x101 * kind).put((byte) turn);
      while (frame.remaining() >= Short.BYTES + Integer.BYTES) {
        frame.putShort((short) (kind * turn + random.nextInt(8))).putInt(-kind);
      }
    }
    return frame.array();
  }

  /** The peer: the same model, asked for the whole probability of every entry of the list. */
  private static double scoreInFull(Alarm alarm, byte[] payload) {
    List<byte[]> list = alarm.list(payload);
    double own = alarm.logChance(payload);
    double sum = 0;
    for (byte[] entry : list.subList(1, list.size())) {
      sum += Math.exp(alarm.logChance(entry) - own);
    }
    return Math.log(sum);
  }
}
