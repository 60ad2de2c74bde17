-- What the tests' scripts call. Headless Ardour runs it ahead of each of them.
AudioEngine:set_backend("None (Dummy)", "", ""):set_device_name("Silence")
RATE = 48000

function announce(text)
  print(text)
  io.stdout:flush()
end

function begin_session(folder, channels)
  session = assert(create_session(folder, "test", RATE))
  local master = session:master_out()
  for _ = 3, channels do
    assert(master:input():add_port("", nil, ARDOUR.DataType("audio")) == 0)
  end
  master:panner_shell():set_bypassed(true)
end

function open_session(folder)
  session = assert(load_session(folder, "test"))
end

-- Changes the tempo, in quarter notes, and the meter, at a count of quarter notes.
function set_tempo(quarter, tempo, beats_per_bar, beat_unit)
  local map = Temporal.TempoMap.write_copy()
  local place = Temporal.timepos_t.from_ticks(Temporal.ticks_per_beat * quarter)
  map:set_tempo(Temporal.Tempo(tempo, tempo, 4), place)
  map:set_meter(Temporal.Meter(beats_per_bar, beat_unit), place)
  Temporal.TempoMap.update(map)
end

function new_plugin(name, format)
  local insert = ARDOUR.LuaAPI.new_plugin(session, name, format, "")
  assert(not insert:isnil(), "Ardour could not find or start " .. name)
  return insert
end

function add_track(name, inputs, outputs, plugin, format)
  track = session:new_audio_track(inputs, math.max(2, outputs), nil, 1, name,
    ARDOUR.PresentationInfo.max_order, ARDOUR.TrackMode.Normal, true):front()
  local insert = new_plugin(plugin, format)
  track:set_strict_io(false)
  assert(track:add_processor_by_index(insert, 0, nil, true) == 0, "Ardour refused the plugin's ports")
  track:panner_shell():set_bypassed(true)
  return insert
end

function add_midi_track(name, plugin, format)
  local info = ARDOUR.LuaAPI.new_plugin_info(plugin, format)
  assert(not info:isnil() and info:is_instrument(), "Ardour has no instrument named " .. plugin)
  track = session:new_midi_track(ARDOUR.ChanCount(ARDOUR.DataType("midi"), 1),
    ARDOUR.ChanCount(ARDOUR.DataType("audio"), 2), true, info, nil, nil, 1, name,
    ARDOUR.PresentationInfo.max_order, ARDOUR.TrackMode.Normal, false):front()
  track:panner_shell():set_bypassed(true)
  return track:the_instrument()
end

function control(insert, label)
  local plugin = insert:to_insert():plugin(0)
  for n = 0, plugin:parameter_count() - 1 do
    local port, found = plugin:nth_parameter(n, false)
    if found[2] and plugin:parameter_is_input(port) and plugin:parameter_label(port) == label then
      local id = Evoral.Parameter(ARDOUR.AutomationType.PluginAutomation, 0, port)
      return insert:to_automatable():automation_control(id, false)
    end
  end
  error("no control is labelled " .. label)
end

function set(insert, label, value)
  control(insert, label):set_value(value, PBD.GroupControlDisposition.NoGroup)
end

function automate(insert, label, points)
  local lane = control(insert, label)
  for i = 1, #points, 2 do
    lane:alist():list():add(Temporal.timepos_t(math.floor(points[i] * RATE)), points[i + 1], false, true)
  end
  lane:set_automation_state(ARDOUR.AutoState.Play)
end

function load_preset(insert, title)
  local plugin = insert:to_insert():plugin(0)
  local preset = assert(plugin:preset_by_label(title), "no preset is named " .. title)
  assert(plugin:load_preset(preset), "the preset did not load")
end

-- A control reaches a VST3 plugin, and so its state, only with the next block.
function await_blocks()
  local start = AudioEngine:processed_samples()
  while AudioEngine:processed_samples() < start + 4096 do
    ARDOUR.LuaAPI.usleep(20000)
  end
end

function save()
  await_blocks()
  assert(session:save_state("", false, false, false, false, false) == 0)
end

-- Ardour 7.3 often corrupts its heap around an export, even of a session without plugins, and most
-- often as it clears up. Nor is os.exit safe: it destroys the tempo map while the engine's thread
-- still reads it for each VST3 plugin. So Ardour is killed once the file is closed.
function export(folder, name, preset, from, to)
  job = session:simple_export()
  job:set_name(name)
  job:set_folder(folder)
  job:set_range(from, to)
  announce("export begun")
  assert(job:set_preset(preset) and job:check_outputs() and job:run_export(), "the export failed")
  announce("export finished")
  os.execute("kill -KILL $PPID")
end

-- Adds and removes a plugin of each format on the first track, while the engine runs.
function churn(lv2, vst3, rounds)
  local route = session:route_by_name("trackA")
  for _ = 1, rounds do
    for name, format in pairs({ [lv2] = ARDOUR.PluginType.LV2, [vst3] = ARDOUR.PluginType.VST3 }) do
      local plugin = new_plugin(name, format)
      assert(route:add_processor_by_index(plugin, 0, nil, true) == 0)
      ARDOUR.LuaAPI.usleep(10000)
      assert(route:remove_processor(plugin, nil, true) == 0)
    end
    collectgarbage()
  end
end

-- Prints the counts of Java runtimes and of threads, and the memory in kB, once Java has had time
-- to collect its garbage and give the memory back.
function census()
  ARDOUR.LuaAPI.usleep(12000000)
  io.stdout:flush()
  os.execute([[cd /proc/$PPID && echo census $(cat task/*/comm | grep -cx "VM Thread") \
    $(ls task | wc -l) $(awk '/^Pss:/ { print $2 }' smaps_rollup)]])
end

function finish()
  insert, track, session = nil, nil, nil
  collectgarbage()
  close_session()
  print("script finished")
end
