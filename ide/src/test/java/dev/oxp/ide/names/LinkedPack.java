package dev.oxp.ide.names;

/** A pack whose files name each other in every way. No name in it has two meanings. */
final class LinkedPack {
  static final String FILES =
      """
      //- Config/shipdata.plist
      { base_tug = { like_ship = adder; ai_type = tugAI.plist; roles = "tugboat(0.5) EQ_TUG_MINE"; pilot = tug_owner;
          model = "tug.dat"; materials = { "hull.png" = {}; }; };
        big_tug = { like_ship = "base_tug"; escort_role = "[base_tug]"; subentities = ("base_tug 0 0 0 1 0 0 0"); }; }
      //- Config/shipdata-overrides.plist
      { base_tug = { missile_role = EQ_TUG_MINE; }; }
      //- Config/characters.plist
      <?xml version="1.0"?><plist><dict><key>tug_owner</key><dict/></dict></plist>
      //- Config/equipment.plist
      ((1, 10, Mine, EQ_TUG_MINE, Stops))
      //- Config/descriptions.plist
      { tug_hail = "Ahoy"; tug_long = "One\\n\\"two\\" [tug_hail] and [tug_hail|x]"; }
      //- AIs/tugAI.plist
      { GLOBAL = { ENTER = ("setStateTo: TOWING", "commsMessage: [tug_hail]"); };
        TOWING = { UPDATE = ("scanForNearestShipHavingAnyRole: pirate tugboat"); }; }
      //- AIs/otherAI.plist
      { GLOBAL = { ENTER = ("switchAITo: tugAI.plist", "setStateTo: TOWING"); }; }
      //- Models/tug.dat
      NVERTS 3 NFACES 1 VERTEX 0 0 0 1 0 0 0 1 0 FACES 0 0 0 0 0 1 3 0 1 2 TEXTURES hull.png 1 1 0 0 1 0 0 1 END
      //- Tests/tug.js
      system.addShips("tugboat", 1);
      //- Textures/hull.png
      png
      //- Missions/tug.mission
      mission tug_job { worldScript: TugScript completedCallback: $paid }
      mission tug_next { offer: { after: tug_job } }
      //- Config/script.js
      this.name = "TugScript";
      this.$paid = function () { system.addShips("[base_tug]", 1)[0].switchAI("tugAI.plist"); };
      this.shipDied = function (whom) {
        if (whom.primaryRole === 'tugboat' && missionVariables.tug_job_status) { this.$paid(); }
        player.consoleMessage(expandDescription("[tug_hail]") + ["EQ_TUG_MINE_DAMAGED"] + worldScripts.TugScript);
      };
      """;

  /** A pack that shares names with an archive that it depends on. */
  static final String WITH_DEPENDENCY =
      """
      //- dep.oxz/manifest.plist
      { identifier = dep; title = dep; version = 1; required_oolite_version = 1.90; }
      //- dep.oxz/Config/shipdata.plist
      {
      theirs = { escort_ship = mine; }; }
      //- oxp.json
      {"with": ["../dep.oxz"]}
      //- Config/shipdata.plist
      { mine = { like_ship = the§irs; }; }
      """;

  private LinkedPack() {}
}
