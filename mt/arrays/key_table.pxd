# A hash table from well-mixed 64-bit keys to numbers, by open addressing.

from libc.stdint cimport int32_t, uint64_t
from libcpp.vector cimport vector

cdef struct Slot:
    uint64_t key
    # -1 if the slot is free.
    int32_t number

cdef struct KeyTable:
    vector[Slot] slots
    size_t size


cdef inline void clear_table(KeyTable* table) noexcept nogil:
    """Empty the table. This must come before any other use."""
    table.slots.assign(32, Slot(0, -1))
    table.size = 0


cdef inline Slot* slot_for(KeyTable* table, uint64_t key) noexcept nogil:
    cdef size_t mask = table.slots.size() - 1, index = key & mask
    while table.slots[index].number >= 0 and table.slots[index].key != key:
        index = (index + 1) & mask
    return &table.slots[index]


cdef inline int32_t look_up(KeyTable* table, uint64_t key) noexcept nogil:
    """The number of a key, or -1."""
    return slot_for(table, key).number


cdef inline void insert(KeyTable* table, uint64_t key, int32_t number) noexcept nogil:
    """Add a key that the table lacks. The table grows once it is half full."""
    cdef vector[Slot] old
    cdef Slot slot
    slot_for(table, key)[0] = Slot(key, number)
    table.size += 1
    if 2 * table.size > table.slots.size():
        old.swap(table.slots)
        table.slots.assign(4 * old.size(), Slot(0, -1))
        for slot in old:
            if slot.number >= 0:
                slot_for(table, slot.key)[0] = slot
