# Compiles the add-on for one target into OUT, redoing only what has changed. scripts/addon.ts runs it.
SOURCES := $(sort $(shell find src-native -name '*.cc'))
OBJECTS := $(SOURCES:src-native/%.cc=$(OUT)/%.o)
LIBRARIES := formw menuw panelw ncursesw
RECIPE := binding.gyp package-lock.json scripts/prebuild.mk scripts/addon.ts
NODE_HEADERS := $(shell node -p "path.join(process.execPath, '../../include/node')")

# Copied, because a cross compiler must not see the rest of /usr/include.
CURSES_HEADERS := $(addprefix $(OUT)/include/,\
  $(addsuffix .h,curses ncurses_dll unctrl term termcap panel menu form eti))
COMPILE := $(CXX) $(CXXFLAGS) $(OPTIONS) -Isrc-native -Inode_modules/node-addon-api -I$(NODE_HEADERS) \
  -isystem $(OUT)/include -fPIC -pthread -fno-rtti -fno-omit-frame-pointer -g0 \
  -ffunction-sections -fdata-sections -D_FILE_OFFSET_BITS=64 -DBUILDING_NODE_EXTENSION

PRECOMPILE = -x c++-header -c
USE_PRECOMPILED = -Winvalid-pch -include $(OUT)/common.h

.DELETE_ON_ERROR:
.SECONDARY:
.PHONY: objects always

$(OUT)/ncursesw.node: $(OBJECTS) $(LIBRARIES:%=$(OUT)/lib%.so) scripts/prebuild.map
	$(CXX) -shared -pthread -s $(LDFLAGS) -Wl,--gc-sections,--version-script=scripts/prebuild.map \
	  $(OBJECTS) -L$(OUT) $(LIBRARIES:%=-l%) -Wl,--as-needed -ldl -o $@

objects: $(OBJECTS)

$(OUT)/include/%.h: /usr/include/%.h
	mkdir -p $(@D) && cp $< $@

# Parsing <napi.h> and the C++ library is most of the work on each file, so it is done once.
$(OUT)/common.h.gch: $(RECIPE) $(CURSES_HEADERS)
	printf '#include <%s>\n' napi.h algorithm atomic optional unordered_map >$(OUT)/common.h
	$(COMPILE) $(PRECOMPILE) $(OUT)/common.h -o $@

$(OUT)/%.o: src-native/%.cc $(OUT)/common.h.gch
	mkdir -p $(@D)
	$(COMPILE) $(USE_PRECOMPILED) $(DEFINES) -MMD -MP -MF $(@:.o=.d) -c $< -o $@

$(OUT)/addon.o: DEFINES = -DNCURSESW_SOURCE_HASH=$(HASH)
$(OUT)/addon.o: always

# Linked against Debian's own libraries, the add-on would need libtinfo and Debian's symbol
# versions, which other distributions lack. These stubs have only the names.
$(OUT)/libncursesw.so: ALSO = libtinfo.so.6
$(OUT)/lib%.so: $(RECIPE)
	mkdir -p $(@D)
	for library in lib$*.so.6 $(ALSO); do nm -D --defined-only "$$(gcc -print-file-name=$$library)"; done | \
	  awk '{ sub(/@.*/, "", $$3) } $$2 == "T" { print "void " $$3 "(void) {}" } $$2 ~ /[BDR]/ { print "long " $$3 ";" }' | \
	  sort -u >$(@:.so=.c)
	$(CC) -w -shared -fPIC $(@:.so=.c) -Wl,-soname,lib$*.so.6 -o $@

-include $(OBJECTS:.o=.d)
