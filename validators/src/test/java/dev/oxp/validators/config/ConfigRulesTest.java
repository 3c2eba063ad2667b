package dev.oxp.validators.config;

import static dev.oxp.validators.Fixture.assertFindings;

import org.junit.jupiter.api.Test;

class ConfigRulesTest {
  @Test
  void equipmentEntries() {
    assertFindings(
        """
        //- Config/equipment.plist
        (
          (1, 10, "A", "EQ_A"),
          ^ error incomplete-list: has only 4 items
          (1, cheap, "B", "EQ_B", "b"),
              ^^^^^ warning wrong-type: `price` should be a number
          (1, 10, "C", "EQ_C", "c", { availabe_to_all = yes; }),
                                      ^^^^^^^^^^^^^^^ warning unknown-key: `available_to_all`
          (1, 10, "D", "EQ_D", "d", { script = "d.js"; }),
                                               ^^^^^^ error missing-file
          (2, 20, "D", "EQ_D", "d"),
                       ^^^^^^ info duplicate-equipment
          (1, 10, "E", "EQ_WEAPON_E", "e", { weapon_info = { color = (1, 0, 0); tug_spread = 2; }; }),
          (1, 10, "F", "EQ_F_MINE", "f", { is_external_store = no; })
        )
        """);
  }

  @Test
  void equipmentMayNameThatOfOtherPacks() {
    assertFindings(
        """
        //- Config/equipment.plist
        (
          (1, 10, "A", "EQ_HOOK_1", "a", { incompatible_with_equipment = ("EQ_HOOK_2", "EQ_FOREIGN"); }),
          (1, 10, "B", "EQ_B", "b", { incompatible_with_equipment = "EQ_FUEL_SCOOP"; }),
                                                                    ^^^^^^^^^^^^^^^ warning undefined-name: rules nothing out
          (1, 10, "C", "EQ_C", "c", { requires_equipment = ("EQ_ECM_DAMAGED", "EQ_FOREIGN"); })
                                                                              ^^^^^^^^^^^^ warning undefined-name: no ship can meet
        )
        //- Config/equipment-overrides.plist
        {
          EQ_ECM = { price = 100; visible = no; };
          EQ_FOREIGN = { script = "foreign.js"; };
                                  ^^^^^^^^^^^^ info missing-file
          EQ_DOCK_COMPP = { price = 100; };
          ^^^^^^^^^^^^^ warning undefined-name: skips this override
        }
        """);
  }

  @Test
  void capabilities() {
    assertFindings(
        """
        //- Config/equipment.plist
        ((1, 10, "A", "EQ_A", "a", { provides = ("EQ_TUG_SONAR", "EQ_ECMS", "EQ_UNHEARD_OF", "FUEL_SCOOPS"); }))
                                                                                             ^^^^^^^^^^^^^ warning misspelt-capability: `EQ_FUEL_SCOOPS`
        //- Config/hud.plist
        {
          legends = (
            { text = a; equipment_required = "EQ_TUG_SONAR"; },
            { text = b; equipment_required = "EQ_ECMS"; },
            { text = c; equipment_required = "EQ_TUG_SONNAR"; }
                                             ^^^^^^^^^^^^^^^ warning misspelt-capability: never shown
          );
        }
        """);
  }

  @Test
  void shipyardLibraryAndScenarios() {
    assertFindings(
        """
        //- Config/shipyard.plist
        {
          adder-player = { standard_equipment = { extras = ""; }; optional_equipment = (EQ_FOREIGN); };
          tug-player = { price = 100; };
          ^^^^^^^^^^ warning undefined-ship: never sells it
        }
        //- Config/shiplibrary.plist
        ({ ship = pirate; })
                  ^^^^^^ warning undefined-ship: is a role, not a ship
        //- Config/scenarios.plist
        ({ name = Tug; model = adder; file = "tug.oolite-save"; })
                                             ^^^^^^^^^^^^^^^^^ error missing-file: cannot be started
        """);
  }

  @Test
  void effects() {
    assertFindings(
        """
        //- Config/effectdata.plist
        {
          glow = { name = Glow; subentities = ({ type = flasher; size = 2; }, "spark 0 0 0 1 0 0 0"); };
          spark = { like_effect = adder; };
                                  ^^^^^ warning undefined-name: is a ship, not a visual effect
          halo = { subentities = ({ subentity_key = adder; }); };
                                                    ^^^^^ warning undefined-name: drops this effect
          ring = { model = "hoop.dat"; };
                           ^^^^^^^^^^ error missing-file: drops this effect
          base = { is_template = yes; model = "base.dat"; };
                                              ^^^^^^^^^^ warning missing-file
          hen = { like_effect = egg; };
                                ^^^ error definition-loop
          egg = { like_effect = hen; };
          chick = { like_effect = hen; };
        }
        //- Config/explosions.plist
        { pop = { color_order = rrb; }; }
                                ^^^ warning unknown-value
        """);
  }

  @Test
  void systemsAndGoodsMayHaveKeysOfTheirOwn() {
    assertFindings(
        """
        //- Config/planetinfo.plist
        {
          "0 7" = { tug_fee = 3; description = a; description2 = b; tech_level = 3; };
                                                                    ^^^^^^^^^^ warning unknown-key: `techlevel`
          "0 8" = { station = tugport; };
                              ^^^^^^^ warning undefined-role: usual station
        }
        //- Config/trade-goods.plist
        { food = { tug_smell = 2; quantity_unit = 3; }; }
                                                  ^ warning out-of-range
        //- Config/role-categories.plist
        { tug-prey = (liner, "trader-courier+", pirrate); }
                                                ^^^^^^^ warning undefined-role: `pirate`
        """);
  }

  @Test
  void displaysAreRecognisedUnderAnyName() {
    assertFindings(
        """
        //- Config/shipdata.plist
        { tug = { like_ship = "adder-player"; hud = "tug-hud.plist"; }; }
        //- Config/tug-hud.plist
        {
          crosshair_file = "tug-sights.plist";
          dials = ({ selector = "drawScanner"; });
                                ^^^^^^^^^^^^^ warning unknown-value: `drawScanner:`
          legends = ({ image = "plate.png"; });
                               ^^^^^^^^^^^ warning missing-file
        }
        //- Config/tug-sights.plist
        { OTHER = ((1, 0, 0, 1, 0, 1), (1, 0, 0)); }
                                       ^ warning incomplete-list: red dot
        """);
  }

  @Test
  void customSounds() {
    assertFindings(
        """
        //- Config/customsounds.plist
        {
          "[tug-horn]" = ("[@beep]", "boop.ogg", "[@beeb]");
                                                 ^^^^^^^^^ warning undefined-name: `[@beep]`
          "[ident-off]" = "";
          "ident-on" = "[tug-horn]";
          ^^^^^^^^^^ warning misspelt-entry: `[ident-on]`
        }
        //- Config/script.js
        this.name = "tug";
        this.startUp = function () {
          var source = new SoundSource();
          source.sound = "[from-a-sound-pack]";
          source.sound = "[tug-hron]";
                         ^^^^^^^^^^^^ warning undefined-name: `[tug-horn]`
        };
        """);
  }

  @Test
  void filesThatTheGameDoesNotFind() {
    assertFindings(
        """
        //- planetinfo.plist
        {}
        ^file warning misplaced-file: Move it to `Config`
        //- Config/requires.plist
        {}
        ^file warning misplaced-file: root
        //- Configs/shipyard.plist
        {}
        ^file warning misplaced-file: Move it to `Config`
        //- Config/shipdata.plist.txt
        {}
        ^file warning misplaced-file: `shipdata.plist`
        //- Config/tug.mission
        ^file warning misplaced-file: `Missions`
        """);
  }

  @Test
  void sparesAndTemplatesAreLeftAlone() {
    assertFindings(
        """
        //- Config/descriptions.plist
        {}
        //- Old/descriptions.plist
        {}
        //- Config/description.plist
        {}
        //- Config/_shipdata.plist
        {}
        //- Config/equipment-overrides.plist.in
        //- Config/hud2.plist
        { dials = (); }
        //- Extras/Config/shipyard.plist
        {}
        //- Config/demoships.plist
        ()
        //- Config/shiplibrary.plist
        ()
        """);
  }
}
