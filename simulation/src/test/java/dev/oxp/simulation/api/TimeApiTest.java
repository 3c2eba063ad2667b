package dev.oxp.simulation.api;

import dev.oxp.simulation.Stage;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TimeApiTest {
  @TempDir Path folder;

  @Test
  void timersRepeatStopAndStart() throws Exception {
    Stage.ofScript(folder, "")
        .passes(
            """
            var times = [], start = clock.absoluteSeconds;
            var timer = new Timer({}, function () { times.push(clock.absoluteSeconds - start); }, 1, 2);
            game.wait(5);
            timer.nextTime = 99;
            timer.stop();
            game.wait(3);
            expect(timer.start()).toBe(true);
            game.wait(1);
            expect(times).toEqual([1, 3, 5, 9]);
            expect(new Timer({}, log, 1, 0.1).interval).toBe(0.25);
            expect(new Timer({}, log, -1, 5).isRunning).toBe(false);
            """);
  }

  @Test
  void aTimerThatHasFiredOnceStartsAgainOnlyForALaterTime() throws Exception {
    Stage.ofScript(folder, "")
        .passes(
            """
            var fired = 0, timer = new Timer({}, function () { fired++; }, 0);
            game.wait(1);
            expect([fired, timer.interval, timer.isRunning, timer.start()]).toEqual([1, -1, false, false]);
            timer.nextTime = clock.absoluteSeconds + 1;
            expect(timer.start()).toBe(true);
            game.wait(2);
            expect(fired).toBe(2);
            """);
  }

  @Test
  void aTimerMadeStoppedKeepsItsBeat() throws Exception {
    Stage.ofScript(folder, "")
        .passes(
            """
            var timer = new Timer({}, function () { log(clock.absoluteSeconds); }, -1, 5);
            game.wait(7);
            timer.start();
            game.wait(4);
            expect(game.log).toEqual(["10"]);
            """);
  }

  @Test
  void aTimerEndsWithItsShip() throws Exception {
    Stage.ofScript(folder, "")
        .passes(
            """
            var ship = system.addShips("asteroid", 1)[0], fired = 0;
            var timer = new Timer(ship, function () { fired++; }, 1, 1);
            game.wait(2);
            ship.remove();
            expect([ship.isValid, ship.status]).toEqual([false, "STATUS_DEAD"]);
            game.wait(2);
            expect([fired, timer.isRunning, ship.isValid, ship.position]).toEqual([2, false, false, undefined]);
            """);
  }

  @Test
  void framesAddUpAndACallbackMayRemoveItself() throws Exception {
    Stage.ofScript(folder, "")
        .passes(
            """
            var sum = 0, id = addFrameCallback(function (delta) { if ((sum += delta) >= 1) removeFrameCallback(id); });
            game.wait(3);
            expect([sum, isValidFrameCallback(id)]).toEqual([1, false]);
            """);
  }

  @Test
  void theClockCatchesUpAndTellsOfEachDay() throws Exception {
    Stage.ofScript(
            folder, "this.$days = []; this.dayChanged = function (day) { this.$days.push(day); };")
        .passes(
            """
            expect(clock.clockString).toBe("2084004:12:00:00");
            expect([clock.addSeconds(0.5), clock.addSeconds(2 * 86400)]).toEqual([false, true]);
            expect(clock.adjustedSeconds - clock.seconds).toBe(2 * 86400);
            game.wait(20);
            expect([clock.isAdjusting, worldScripts.a.$days]).toEqual([false, [2084005, 2084006]]);
            """);
  }
}
