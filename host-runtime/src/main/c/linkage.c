#include "linkage.h"

#include <dlfcn.h>
#include <gnu/lib-names.h>
#include <link.h>
#include <stdbool.h>
#include <stdint.h>
#include <stdlib.h>
#include <string.h>
#include <sys/mman.h>
#include <unistd.h>

#if defined(__x86_64__)
enum { CALL_SLOT = R_X86_64_JUMP_SLOT, ADDRESS_SLOT = R_X86_64_GLOB_DAT, VARIABLE = R_X86_64_64 };
#elif defined(__aarch64__)
enum {
  CALL_SLOT = R_AARCH64_JUMP_SLOT,
  ADDRESS_SLOT = R_AARCH64_GLOB_DAT,
  VARIABLE = R_AARCH64_ABS64
};
#endif

typedef struct {
  const char* name;
  /* The function itself, to know it under its other names; or NULL. */
  void* original;
  void* replacement;
} Redirection;

typedef struct {
  uintptr_t page;
  int protection;
} PageQuery;

typedef struct {
  char** names;
  size_t count;
} Libraries;

static uintptr_t page_of(uintptr_t address) { return address & -(uintptr_t)getpagesize(); }

static int find_protection(struct dl_phdr_info* library, size_t size, void* data) {
  (void)size;
  PageQuery* query = data;
  bool sealed = false;
  for (int i = 0; i < library->dlpi_phnum; i++) {
    const Elf64_Phdr* segment = &library->dlpi_phdr[i];
    const uintptr_t start = library->dlpi_addr + segment->p_vaddr;
    const uintptr_t end = start + segment->p_memsz;
    if (query->page < page_of(start) || query->page >= end) {
      continue;
    }
    if (segment->p_type == PT_LOAD) {
      query->protection = PROT_READ | (segment->p_flags & PF_W ? PROT_WRITE : 0) |
                          (segment->p_flags & PF_X ? PROT_EXEC : 0);
    }
    /* The linker seals whole pages only. */
    sealed |= segment->p_type == PT_GNU_RELRO && query->page < page_of(end);
  }
  if (sealed) {
    query->protection = PROT_READ;
  }
  return query->protection;
}

/* In one store, since other threads are calling through the table meanwhile. */
static bool overwrite(uintptr_t* word, uintptr_t value) {
  PageQuery query = {page_of((uintptr_t)word), PROT_NONE};
  void* page = (void*)query.page;
  if (!dl_iterate_phdr(find_protection, &query) ||
      mprotect(page, (size_t)getpagesize(), query.protection | PROT_WRITE) != 0) {
    return false;
  }
  __atomic_store_n(word, value, __ATOMIC_RELEASE);
  mprotect(page, (size_t)getpagesize(), query.protection);
  return true;
}

static uintptr_t dynamic_value(const struct link_map* library, Elf64_Sxword tag) {
  for (const Elf64_Dyn* entry = library->l_ld; entry && entry->d_tag != DT_NULL; entry++) {
    if (entry->d_tag == tag) {
      return entry->d_un.d_val;
    }
  }
  return 0;
}

/* The linker has made these addresses absolute, unless the dynamic section is read-only. */
static const void* dynamic_table(const struct link_map* library, Elf64_Sxword tag) {
  const uintptr_t address = dynamic_value(library, tag);
  return (const void*)(address < library->l_addr ? library->l_addr + address : address);
}

/* A variable that began as the function's address may have been given another since. */
static bool leads_to(const Redirection* wanted, uint32_t type, const char* name,
                     const uintptr_t* slot) {
  const bool is_linkers = type == CALL_SLOT || type == ADDRESS_SLOT;
  if (!is_linkers && (type != VARIABLE || (uintptr_t)slot % sizeof *slot != 0)) {
    return false;
  }
  return (is_linkers && strcmp(name, wanted->name) == 0) ||
         (wanted->original && *slot == (uintptr_t)wanted->original);
}

static void redirect_slots(const struct link_map* library, Elf64_Sxword table, Elf64_Sxword size,
                           const Redirection* wanted) {
  const Elf64_Sym* symbols = dynamic_table(library, DT_SYMTAB);
  const char* names = dynamic_table(library, DT_STRTAB);
  const Elf64_Rela* slots = dynamic_table(library, table);
  const size_t count = dynamic_value(library, size) / sizeof *slots;
  for (size_t i = 0; i < count; i++) {
    const Elf64_Sym* symbol = &symbols[ELF64_R_SYM(slots[i].r_info)];
    uintptr_t* slot = (uintptr_t*)(library->l_addr + slots[i].r_offset);
    if (symbol->st_shndx == SHN_UNDEF &&
        leads_to(wanted, ELF64_R_TYPE(slots[i].r_info), names + symbol->st_name, slot)) {
      overwrite(slot, (uintptr_t)wanted->replacement);
    }
  }
}

static void redirect(void* library, const Redirection* wanted) {
  struct link_map* map = NULL;
  if (library && dlinfo(library, RTLD_DI_LINKMAP, &map) == 0) {
    redirect_slots(map, DT_JMPREL, DT_PLTRELSZ, wanted);
    redirect_slots(map, DT_RELA, DT_RELASZ, wanted);
  }
}

void redirect_in(void* library, const char* name, void* replacement) {
  redirect(library, &(Redirection){name, NULL, replacement});
}

/* Makes later look-ups find the replacement, under each of the names that the function has. */
static void redefine(void* function, void* replacement) {
  Dl_info found;
  Elf64_Sym* symbol = NULL;
  const uintptr_t distance = (uintptr_t)replacement - (uintptr_t)function;
  while (dladdr1(function, &found, (void**)&symbol, RTLD_DL_SYMENT) &&
         found.dli_saddr == function && overwrite(&symbol->st_value, symbol->st_value + distance)) {
  }
}

static int note_name(struct dl_phdr_info* library, size_t size, void* data) {
  (void)size;
  Libraries* libraries = data;
  char** names = reallocarray(libraries->names, libraries->count + 1, sizeof *names);
  if (names) {
    libraries->names = names;
    names[libraries->count++] = strdup(library->dlpi_name);
  }
  return !names;
}

void redirect_everywhere(const char* name, void* replacement) {
  void* function = in_c_library(name);
  if (!function || function != dlsym(RTLD_DEFAULT, name)) {
    return;
  }
  redefine(function, replacement);
  Libraries libraries = {NULL, 0};
  dl_iterate_phdr(note_name, &libraries);
  for (size_t i = 0; i < libraries.count; i++) {
    /* Opening it waits for a thread that is still linking it, and keeps it from being unloaded. */
    void* library = dlopen(libraries.names[i], RTLD_LAZY | RTLD_NOLOAD);
    if (library) {
      redirect(library, &(Redirection){name, function, replacement});
      dlclose(library);
    }
    free(libraries.names[i]);
  }
  free(libraries.names);
}

void* in_c_library(const char* name) {
  return dlsym(dlopen(LIBC_SO, RTLD_LAZY | RTLD_NOLOAD), name);
}
