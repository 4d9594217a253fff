package org.risdesigner.io.array;

import io.jhdf.Constants;
import io.jhdf.FractalHeap;
import io.jhdf.GroupSymbolTableNode;
import io.jhdf.HdfFile;
import io.jhdf.LocalHeap;
import io.jhdf.ObjectHeader;
import io.jhdf.Utils;
import io.jhdf.api.Node;
import io.jhdf.btree.BTreeV1;
import io.jhdf.btree.BTreeV2;
import io.jhdf.btree.record.LinkNameForIndexedGroupRecord;
import io.jhdf.dataset.DatasetBase;
import io.jhdf.object.datatype.DataType;
import io.jhdf.object.message.DataTypeMessage;
import io.jhdf.object.message.LinkInfoMessage;
import io.jhdf.object.message.LinkMessage;
import io.jhdf.object.message.SymbolTableMessage;
import io.jhdf.storage.HdfBackingStorage;
import java.lang.reflect.Field;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Stream;

/**
 * Finds and loads the objects of an HDF5 file one by one. jHDF loads all members of a group at
 * once, so a single one that it cannot read would hide the others.
 */
record Hdf5Objects(HdfFile file) {
  /** The kind of entry in a symbol table that is a soft link. */
  private static final int SOFT_LINK = 2;

  /**
   * Returns the addresses of a group's members by their names. Soft and external links are left
   * out, since they may lead to a file that the user has not named.
   */
  Map<String, Long> members(long groupAddress) {
    HdfBackingStorage storage = file.getHdfBackingStorage();
    ObjectHeader header = ObjectHeader.readObjectHeader(storage, groupAddress);
    Map<String, Long> members = new LinkedHashMap<>();
    if (header.hasMessageOfType(SymbolTableMessage.class)) {
      SymbolTableMessage table = header.getMessageOfType(SymbolTableMessage.class);
      ByteBuffer names = new LocalHeap(storage, table.getLocalHeapAddress()).getDataBuffer();
      BTreeV1.createGroupBTree(storage, table.getBTreeAddress()).getChildAddresses().stream()
          .flatMap(
              leaf -> Stream.of(new GroupSymbolTableNode(storage, leaf).getSymbolTableEntries()))
          .filter(entry -> entry.getCacheType() != SOFT_LINK)
          .forEach(
              entry ->
                  members.put(
                      Utils.readUntilNull(names.position(entry.getLinkNameOffset())),
                      entry.getObjectHeaderAddress()));
    } else {
      links(header)
          .filter(link -> link.getLinkType() == LinkMessage.LinkType.HARD)
          .forEach(link -> members.put(link.getLinkName(), link.getHardLinkAddress()));
    }
    return members;
  }

  /** A small group keeps its links in its header, and a large one in an indexed heap. */
  private Stream<LinkMessage> links(ObjectHeader header) {
    HdfBackingStorage storage = file.getHdfBackingStorage();
    LinkInfoMessage index = header.getMessageOfType(LinkInfoMessage.class);
    if (index.getBTreeNameIndexAddress() == Constants.UNDEFINED_ADDRESS) {
      return header.getMessagesOfType(LinkMessage.class).stream();
    }
    FractalHeap heap = new FractalHeap(storage, index.getFractalHeapAddress());
    return new BTreeV2<LinkNameForIndexedGroupRecord>(storage, index.getBTreeNameIndexAddress())
        .getRecords().stream()
            .map(
                entry ->
                    LinkMessage.fromBuffer(heap.getId(entry.getId()), storage.getSuperblock()));
  }

  /** Loads the object at an address. */
  Node load(long address) {
    Node node = file.getNodeByAddress(address);
    if (node instanceof DatasetBase data
        && data.getHeader().getMessageOfType(DataTypeMessage.class).isMessageShared()) {
      resolveNamedType(data);
    }
    return node;
  }

  /**
   * An array of a named type holds only that type's address, which jHDF mistakes for the type
   * itself. The address's low two bytes then lie in the class bits, and its next four in the size.
   * jHDF offers no way to read those bits or to correct the type, hence the reflection.
   */
  private void resolveNamedType(DatasetBase data) {
    try {
      Field classBits = DataType.class.getDeclaredField("classBits");
      Field dataType = DatasetBase.class.getDeclaredField("dataType");
      classBits.setAccessible(true);
      dataType.setAccessible(true);
      long low =
          Arrays.stream(((BitSet) classBits.get(data.getDataType())).get(8, 24).toLongArray())
              .sum();
      long address = low + ((long) data.getDataType().getSize() << 16);
      dataType.set(
          data,
          ObjectHeader.readObjectHeader(file.getHdfBackingStorage(), address)
              .getMessageOfType(DataTypeMessage.class)
              .getDataType());
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException("jHDF has changed its fields", e);
    }
  }
}
