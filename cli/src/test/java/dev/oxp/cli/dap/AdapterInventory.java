package dev.oxp.cli.dap;

import com.google.gson.JsonObject;
import dev.oxp.dap.LaunchRequest;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Lists what the debug adapter offers to any editor, for the record of what is public. */
public final class AdapterInventory {
  private AdapterInventory() {}

  public static List<String> of() throws Exception {
    List<String> lines = new ArrayList<>();
    try (DapClient client = DapClient.start()) {
      JsonObject offered = client.ask("initialize", Map.of("adapterID", "oxp"));
      offered.keySet().forEach(capability -> lines.add("offers: " + capability));
      DapClient.list(offered, "exceptionBreakpointFilters")
          .forEach(filter -> lines.add("exception filter: " + DapClient.text(filter, "filter")));
      // A field that is read refuses a value of the wrong kind by its name.
      for (var field : LaunchRequest.class.getRecordComponents()) {
        Map<String, Object> fields = new HashMap<>(Map.of("pack", "absent"));
        fields.put(field.getName(), Map.of());
        if (client.refusal("launch", fields).contains("`" + field.getName() + "`")) {
          lines.add("launch: " + field.getName());
        }
      }
    }
    return lines;
  }
}
