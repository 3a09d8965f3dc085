<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<!-- Model-translated and unreviewed. scripts/translations.py keeps the list of texts. -->
<TS version="2.1" language="zh_CN"><context><name>Coilbox</name><message><source>Add</source><translation>添加</translation></message>
<message><source>Ctrl+Enter</source><translation>Ctrl+Enter</translation></message>
<message><source>Reset</source><translation>重置</translation></message>
<message><source>Adds a value that Coilbox works out from others. No device is asked for it.</source><translation>添加一个由 Coilbox 根据其他值算出的值。不会向任何设备请求该值。</translation></message>
<message><source>Adds %1 × %2, from %3 to %4.</source><translation>添加 %1 × %2，从 %3 到 %4。</translation></message>
<message><source>This device's addresses count from 1.</source><translation>此设备的地址从 1 起算。</translation></message>
<message><source>Registers added: %1.</source><translation>已添加寄存器：%1。</translation></message>
<message><source>Earlier registers replaced: %1. Ctrl+Z brings them back.</source><translation>已替换原有寄存器：%1。按 Ctrl+Z 可恢复。</translation></message>
<message><source>On</source><translation>开启</translation></message>
<message><source>Device</source><translation>设备</translation></message>
<message><source>Delay ms</source><translation>延时 ms</translation></message>
<message><source>Condition</source><translation>条件</translation></message>
<message><source>An alarm notes when a value passes a limit, a formula is true, or a device is lost. It can keep the traffic and the values from around that time.</source><translation>报警会记下数值越限、公式为真或设备失联的时刻，还可保留该时刻前后的通信数据和数值。</translation></message>
<message><source>Add an Alarm</source><translation>添加报警</translation></message>
<message><source>Add Alarm</source><translation>添加报警</translation></message>
<message><source>Delete Alarm</source><translation>删除报警</translation></message>
<message><source>Switch alarm</source><translation>开关报警</translation></message>
<message><source>Alarm rules</source><translation>报警规则</translation></message>
<message><source>Show Alarms</source><translation>显示报警</translation></message>
<message><source>Give the limit, tick On, and press Apply.</source><translation>请填写限值，勾选“开启”，然后按“应用”。</translation></message>
<message><source>The device is lost</source><translation>设备失联</translation></message>
<message><source>No alarm has come. A limit, a formula or a lost device can raise one while Coilbox runs.</source><translation>尚无报警。Coilbox 运行时，限值、公式或设备失联均可触发报警。</translation></message>
<message><source>Set Up Alarms</source><translation>设置报警</translation></message>
<message><source>Show Values</source><translation>显示数值</translation></message>
<message><source>Show Traffic</source><translation>显示通信</translation></message>
<message><source>Export…</source><translation>导出…</translation></message>
<message><source>Clear Ended</source><translation>清除已结束项</translation></message>
<message><source>Alarm Rules</source><translation>报警规则</translation></message>
<message><source>Kept in %1.csv and %1.pcap</source><translation>已保留在 %1.csv 和 %1.pcap 中</translation></message>
<message><source>There is no file %1. The oldest files are deleted when the folder is full.</source><translation>文件 %1 不存在。文件夹满时会删除最早的文件。</translation></message>
<message><source>Export Alarms</source><translation>导出报警</translation></message>
<message><source>Alarms (*.csv)</source><translation>报警 (*.csv)</translation></message>
<message><source>Saved %1</source><translation>已保存 %1</translation></message>
<message><source>active</source><translation>报警中</translation></message>
<message><source>cleared</source><translation>已消除</translation></message>
<message><source>no longer watched</source><translation>不再监测</translation></message>
<message><source>kept</source><translation>已保留</translation></message>
<message><source>Alarm</source><translation>报警</translation></message>
<message><source>State</source><translation>状态</translation></message>
<message><source>Came</source><translation>发生</translation></message>
<message><source>Went</source><translation>消除</translation></message>
<message><source>Seconds</source><translation>秒数</translation></message>
<message><source>Extreme value</source><translation>极值</translation></message>
<message><source>Evidence</source><translation>现场数据</translation></message>
<message><source>Alarms</source><translation>报警</translation></message>
<message><source>Bit %1</source><translation>位 %1</translation></message>
<message><source>Name of bit %1</source><translation>位 %1 的名称</translation></message>
<message><source>no name</source><translation>未命名</translation></message>
<message><source>Bits</source><translation>位</translation></message>
<message><source>It cannot be written from here.</source><translation>无法从此处写入。</translation></message>
<message><source>Writes are locked.</source><translation>写入已锁定。</translation></message>
<message><source>It is marked Read only.</source><translation>它被标记为“只读”。</translation></message>
<message><source>It is staged, so write its whole value in the table.</source><translation>它采用暂存方式，请在表中写入其完整值。</translation></message>
<message><source>Select a register with an integer type to see its bits.</source><translation>请选择整数类型的寄存器以查看其各位。</translation></message>
<message><source>Its bits are not known until it has been read.</source><translation>读取之前，其各位的值未知。</translation></message>
<message><source>Status: %1.</source><translation>状态：%1。</translation></message>
<message><source>A click on a bit writes it at once.</source><translation>单击某一位会立即写入该位。</translation></message>
<message><source>Write Anyway</source><translation>仍然写入</translation></message>
<message><source>Name a bit</source><translation>为位命名</translation></message>
<message><source>Cancel</source><translation>取消</translation></message>
<message><source>Back to Live Traffic</source><translation>返回实时通信</translation></message>
<message><source>Showing the first %1% of %2</source><translation>正在显示 %2 的前 %1%</translation></message>
<message><source>Showing %1</source><translation>正在显示 %1</translation></message>
<message><source>Pin This Certificate</source><translation>固定此证书</translation></message>
<message><source>Pin a certificate</source><translation>固定证书</translation></message>
<message><source>File Changed on Disk</source><translation>磁盘上的文件已更改</translation></message>
<message><source>%1 has been deleted or moved since it was opened or saved here.</source><translation>%1 在此处打开或保存之后已被删除或移动。</translation></message>
<message><source>Save Here Again</source><translation>重新保存到原处</translation></message>
<message><source>%1 has been changed by another program since it was opened or saved here.</source><translation>%1 在此处打开或保存之后已被其他程序更改。</translation></message>
<message><source>Overwriting loses the changes in the file. Loading the file's version loses the changes in this window. Saving under another name keeps both.</source><translation>覆盖会丢失文件中的更改；加载文件中的版本会丢失此窗口中的更改；以其他名称保存则两者都会保留。</translation></message>
<message><source>Overwrite</source><translation>覆盖</translation></message>
<message><source>Load the File's Version</source><translation>加载文件中的版本</translation></message>
<message><source>Save As…</source><translation>另存为…</translation></message>
<message><source>The first interface</source><translation>第一个接口</translation></message>
<message><source>All interfaces</source><translation>所有接口</translation></message>
<message><source>The first device</source><translation>第一个设备</translation></message>
<message><source>Send</source><translation>发送</translation></message>
<message><source>Bytes to send</source><translation>要发送的字节</translation></message>
<message><source>Result</source><translation>结果</translation></message>
<message><source>Enter %1.</source><translation>请输入：%1。</translation></message>
<message><source>To %1.</source><translation>发往 %1。</translation></message>
<message><source>It goes to slave %1, but %2 has the ID %3.</source><translation>它将发往从站 %1，但 %2 的 ID 是 %3。</translation></message>
<message><source>This can change the device.</source><translation>此操作可能会更改设备。</translation></message>
<message><source>The first two bytes, the transaction id, are set when it is sent.</source><translation>前两个字节（事务 ID）在发送时设定。</translation></message>
<message><source>response PDU</source><translation>响应 PDU</translation></message>
<message><source>Not sent yet.</source><translation>尚未发送。</translation></message>
<message><source>Failed: %1</source><translation>失败：%1</translation></message>
<message><source>Passed in %1 ms.</source><translation>通过，用时 %1 ms。</translation></message>
<message><source>Field</source><translation>字段</translation></message>
<message><source>Value</source><translation>值</translation></message>
<message><source>Commands</source><translation>命令</translation></message>
<message><source>No command is saved yet. A command is one message, sent without defining registers.</source><translation>尚未保存任何命令。命令是一条报文，无需定义寄存器即可发送。</translation></message>
<message><source>Define Command</source><translation>定义命令</translation></message>
<message><source>Send Selected</source><translation>发送所选</translation></message>
<message><source>Send All</source><translation>全部发送</translation></message>
<message><source>Move Up</source><translation>上移</translation></message>
<message><source>Move Down</source><translation>下移</translation></message>
<message><source>Delete</source><translation>删除</translation></message>
<message><source>Delete All</source><translation>全部删除</translation></message>
<message><source>Cut</source><translation>剪切</translation></message>
<message><source>Go to the new place and press Ctrl+V.</source><translation>请转到新位置并按 Ctrl+V。</translation></message>
<message><source>Paste Here</source><translation>粘贴到此处</translation></message>
<message><source>✗ Failed</source><translation>✗ 失败</translation></message>
<message><source>✓ Passed</source><translation>✓ 通过</translation></message>
<message><source>Stop Sending</source><translation>停止发送</translation></message>
<message><source>Nothing was sent: %1 has changes that are not applied. Press Apply or Reset in its form.</source><translation>未发送任何内容：%1 有未应用的更改。请在其表单中按“应用”或“重置”。</translation></message>
<message><source>Sending…</source><translation>正在发送…</translation></message>
<message><source>%1 of %2 passed.</source><translation>共 %2 条，%1 条通过。</translation></message>
<message><source>Move commands</source><translation>移动命令</translation></message>
<message><source>Delete commands</source><translation>删除命令</translation></message>
<message><source>Commands deleted: %1. Ctrl+Z brings them back.</source><translation>已删除命令：%1。按 Ctrl+Z 可恢复。</translation></message>
<message><source>Name</source><translation>名称</translation></message>
<message><source>Command type</source><translation>命令类型</translation></message>
<message><source>Slave ID</source><translation>从站 ID</translation></message>
<message><source>Description</source><translation>说明</translation></message>
<message><source>Details</source><translation>详情</translation></message>
<message><source>Devices to copy to</source><translation>复制的目标设备</translation></message>
<message><source>Copy</source><translation>复制</translation></message>
<message><source>Tick All</source><translation>全选</translation></message>
<message><source>There is no other device yet. Add one on the Devices page.</source><translation>尚无其他设备。请在“设备”页添加。</translation></message>
<message><source>Copies all %1 registers of %2 to the devices that you tick. Select rows to copy only those.</source><translation>将 %2 的全部 %1 个寄存器复制到勾选的设备。若选中了某些行，则只复制这些行。</translation></message>
<message><source>Copies the selected registers of %1 (%2) to the devices that you tick.</source><translation>将 %1 的所选寄存器（%2）复制到勾选的设备。</translation></message>
<message><source>Copy registers</source><translation>复制寄存器</translation></message>
<message><source>Devices: %1. Registers copied to each: %2. Earlier ones replaced: %3. Ctrl+Z takes it back.</source><translation>设备：%1。复制到每台设备的寄存器：%2。已替换原有寄存器：%3。按 Ctrl+Z 可撤销。</translation></message>
<message><source>These have other settings for 32/64-bit values, so check their values: %1.</source><translation>以下设备的 32/64 位值设置不同，请核对其数值：%1。</translation></message>
<message><source>At A</source><translation>A 处</translation></message>
<message><source>At B</source><translation>B 处</translation></message>
<message><source>B − A</source><translation>B − A</translation></message>
<message><source>Minimum</source><translation>最小值</translation></message>
<message><source>Mean</source><translation>平均值</translation></message>
<message><source>Maximum</source><translation>最大值</translation></message>
<message><source>Unit</source><translation>单位</translation></message>
<message><source>Between the cursors</source><translation>游标之间</translation></message>
<message><source>A at %1, B at %2: %3 s apart</source><translation>A 在 %1，B 在 %2：相隔 %3 s</translation></message>
<message><source>Text</source><translation>文本</translation></message>
<message><source>A dashboard shows registers of any device as values, lamps, switches, bars, dials and trends.</source><translation>仪表板以数值、指示灯、开关、条形图、表盘和趋势的形式显示任意设备的寄存器。</translation></message>
<message><source>Design One</source><translation>设计仪表板</translation></message>
<message><source>Edit</source><translation>编辑</translation></message>
<message><source>Duplicate</source><translation>创建副本</translation></message>
<message><source>To Front</source><translation>置于顶层</translation></message>
<message><source>To Back</source><translation>置于底层</translation></message>
<message><source>Add an item</source><translation>添加元件</translation></message>
<message><source>%1 holds %2, and is no plain switch. Switching it replaces the whole value with %3.</source><translation>%1 的值为 %2，并非单纯的开关量。切换它会将整个值替换为 %3。</translation></message>
<message><source>Staged. It goes out with the next write that is not staged.</source><translation>已暂存。它将随下一次非暂存的写入一起发出。</translation></message>
<message><source>Add an item, or click one to change it.

Drag an item to move it, and its corner to resize it. The arrow keys move it too, and with Shift resize it. Ctrl+Z undoes.

Nothing is written while you edit.</source><translation>添加元件，或单击元件进行更改。

拖动元件可移动它，拖动其一角可调整大小。方向键也可移动元件，同时按住 Shift 则调整大小。按 Ctrl+Z 可撤销。

编辑期间不会写入任何内容。</translation></message>
<message><source>Save</source><translation>保存</translation></message>
<message><source>Saved as "%1".</source><translation>已保存为“%1”。</translation></message>
<message><source>Devices</source><translation>设备</translation></message>
<message><source>By name, ID, interface, connection, state or problem</source><translation>按名称、ID、接口、连接、状态或问题</translation></message>
<message><source>Add Device</source><translation>添加设备</translation></message>
<message><source>to IDs, as in 2-10</source><translation>目标 ID，如 2-10</translation></message>
<message><source>Slave IDs of the copies</source><translation>副本的从站 ID</translation></message>
<message><source>Delete Device</source><translation>删除设备</translation></message>
<message><source>Paste</source><translation>粘贴</translation></message>
<message><source>Bring Online</source><translation>设为在线</translation></message>
<message><source>Take Offline</source><translation>设为离线</translation></message>
<message><source>Type into a cell to change it for all selected rows. A connection is a host, or an endpoint such as serial:COM3?baud=9600.</source><translation>在单元格中输入，即可更改所有选中行的该项。连接可以是主机，也可以是端点，如 serial:COM3?baud=9600。</translation></message>
<message><source>Devices changed: %1. Ctrl+Z takes it back.</source><translation>已更改设备：%1。按 Ctrl+Z 可撤销。</translation></message>
<message><source>Switch device</source><translation>开关设备</translation></message>
<message><source>Delete device</source><translation>删除设备</translation></message>
<message><source>Devices deleted: %1. Ctrl+Z brings them back.</source><translation>已删除设备：%1。按 Ctrl+Z 可恢复。</translation></message>
<message><source>Duplicate device</source><translation>创建设备副本</translation></message>
<message><source>Copies made: %1</source><translation>已创建副本：%1</translation></message>
<message><source>Add device</source><translation>添加设备</translation></message>
<message><source>Filter (Ctrl+F)</source><translation>筛选 (Ctrl+F)</translation></message>
<message><source>Command</source><translation>命令</translation></message>
<message><source>The chosen command and its result are shown here.</source><translation>此处显示所选命令及其结果。</translation></message>
<message><source>Register</source><translation>寄存器</translation></message>
<message><source>There is no register to edit yet.</source><translation>尚无可编辑的寄存器。</translation></message>
<message><source>Requests</source><translation>请求</translation></message>
<message><source>When</source><translation>时机</translation></message>
<message><source>Fault</source><translation>故障</translation></message>
<message><source>Times injected</source><translation>注入次数</translation></message>
<message><source>A fault makes Coilbox misbehave toward masters, to see how they cope: stay silent, answer late or wrongly, or drop the connection.</source><translation>故障注入让 Coilbox 对主站故意出错，以观察主站如何应对：不响应、延迟响应、错误响应或断开连接。</translation></message>
<message><source>Add a Fault</source><translation>添加故障</translation></message>
<message><source>Add Fault</source><translation>添加故障</translation></message>
<message><source>Delete Fault</source><translation>删除故障</translation></message>
<message><source>Switch fault</source><translation>开关故障</translation></message>
<message><source>Faults</source><translation>故障注入</translation></message>
<message><source>All Off</source><translation>全部关闭</translation></message>
<message><source>Switch faults off</source><translation>关闭故障注入</translation></message>
<message><source>slave %1</source><translation>从站 %1</translation></message>
<message><source>function %1</source><translation>功能码 %1</translation></message>
<message><source>addresses %1 to %2</source><translation>地址 %1 至 %2</translation></message>
<message><source>all</source><translation>全部</translation></message>
<message><source>1 in %1</source><translation>每 %1 次中 1 次</translation></message>
<message><source>%1% chance</source><translation>概率 %1%</translation></message>
<message><source>always</source><translation>始终</translation></message>
<message><source>Browse…</source><translation>浏览…</translation></message>
<message><source>Type to search</source><translation>输入以搜索</translation></message>
<message><source>(none)</source><translation>（无）</translation></message>
<message><source>All files (*)</source><translation>所有文件 (*)</translation></message>
<message><source>Type { to choose a register</source><translation>输入 { 以选择寄存器</translation></message>
<message><source>Names</source><translation>名称</translation></message>
<message><source>No result yet: %1 has no good value.</source><translation>尚无结果：%1 没有正常值。</translation></message>
<message><source>A rate has a result after two readings.</source><translation>变化率在两次读取之后才有结果。</translation></message>
<message><source>= %1, with t = 0 and dt = 1</source><translation>= %1，其中 t = 0，dt = 1</translation></message>
<message><source>File</source><translation>文件</translation></message>
<message><source>Record</source><translation>记录</translation></message>
<message><source>Values</source><translation>数值</translation></message>
<message><source>Count</source><translation>数量</translation></message>
<message><source>No values have been heard yet. Listen, relay or poll, or open a capture. The devices in the traffic appear here, ready to be simulated.</source><translation>尚未监听到任何数值。请监听、转发或轮询，或打开抓包文件。通信中的设备会显示在此处，可直接用于模拟。</translation></message>
<message><source>Open Capture…</source><translation>打开抓包…</translation></message>
<message><source>Simulate These Devices</source><translation>模拟这些设备</translation></message>
<message><source>Replaces the open configuration with one that serves them on this computer</source><translation>将当前打开的配置替换为在本机上模拟这些设备的配置</translation></message>
<message><source>Forget</source><translation>清空</translation></message>
<message><source>There are more devices or addresses than can be kept; later ones are left out.</source><translation>设备或地址的数量超出可保留的上限；之后出现的已略去。</translation></message>
<message><source>Line</source><translation>线路</translation></message>
<message><source>Slave</source><translation>从站</translation></message>
<message><source>Addresses</source><translation>地址</translation></message>
<message><source>Last heard</source><translation>最近监听到</translation></message>
<message><source>Table</source><translation>表</translation></message>
<message><source>Message address</source><translation>报文地址</translation></message>
<message><source>Last value</source><translation>最新值</translation></message>
<message><source>Hex</source><translation>十六进制</translation></message>
<message><source>Heard at</source><translation>监听时间</translation></message>
<message><source>Heard devices</source><translation>监听到的设备</translation></message>
<message><source>Their values</source><translation>其数值</translation></message>
<message><source>Identification objects</source><translation>标识对象</translation></message>
<message><source>Object ID (hex)</source><translation>对象 ID（十六进制）</translation></message>
<message><source>Read Device Identification (43/14)</source><translation>读取设备标识 (43/14)</translation></message>
<message><source>Identify</source><translation>识别</translation></message>
<message><source>Use This Device</source><translation>使用此设备</translation></message>
<message><source>Accept Guesses</source><translation>采用推测</translation></message>
<message><source>Use Plain Words</source><translation>按普通字处理</translation></message>
<message><source>Not This Device</source><translation>不是此设备</translation></message>
<message><source>Survey the likely addresses, and guess their types</source><translation>探查可能的地址，并推测其类型</translation></message>
<message><source>Survey All Addresses</source><translation>探查所有地址</translation></message>
<message><source>On a serial line, this takes some minutes</source><translation>在串行线路上需要几分钟</translation></message>
<message><source>Apply and Poll</source><translation>应用并轮询</translation></message>
<message><source>Other models that fit</source><translation>其他相符的型号</translation></message>
<message><source>Choose the model…</source><translation>选择型号…</translation></message>
<message><source>Identify starts with these settings, tries others if nothing answers, and names the device's values if it can. It only reads.</source><translation>“识别”先使用这些设置，若无响应则尝试其他设置，并尽可能为设备的数值命名。它只进行读取。</translation></message>
<message><source>Stop Running and Identify</source><translation>停止运行并识别</translation></message>
<message><source>Stop Running and Find Out</source><translation>停止运行并排查</translation></message>
<message><source>Slave %1 answers on %2</source><translation>从站 %1 在 %2 上有响应</translation></message>
<message><source>It calls itself %1</source><translation>它自报为 %1</translation></message>
<message><source>It ended early. What was found until then is listed.</source><translation>已提前结束。列出的是此前找到的内容。</translation></message>
<message><source>These values were read once, at %1.</source><translation>这些值仅在 %1 读取过一次。</translation></message>
<message><source>%1 answers with its present settings. It may have come back, or be silent for addresses that it lacks, or for long requests.</source><translation>%1 在当前设置下有响应。它可能已经恢复，也可能对其没有的地址或较长的请求不作响应。</translation></message>
<message><source>%1 is set to slave %2 on %3, where nothing answers.</source><translation>%1 被设为 %3 上的从站 %2，但该处没有任何响应。</translation></message>
<message><source>Make sure that this is the device that you mean: another one on the same line would show its values under the names of %1.</source><translation>请确认这正是您所指的设备：若是同一线路上的另一台设备，其数值会以 %1 的各个名称显示。</translation></message>
<message><source>Applying this removes the password, so that it is not written to a slave that you do not mean. Enter it again on the Devices page.</source><translation>应用此项会移除密码，以免将其写入并非您所指的从站。请在“设备”页重新输入密码。</translation></message>
<message><source>The device's settings have changed since this was found.</source><translation>得到此结果之后，设备的设置已更改。</translation></message>
<message><source>Apply the settings that work</source><translation>应用可用的设置</translation></message>
<message><source>Add the identified device</source><translation>添加识别出的设备</translation></message>
<message><source>Type</source><translation>类型</translation></message>
<message><source>Address</source><translation>地址</translation></message>
<message><source>Remark</source><translation>备注</translation></message>
<message><source>Not recognised, so the types are guesses</source><translation>未能识别，类型均为推测</translation></message>
<message><source>%1, a SunSpec device</source><translation>%1，SunSpec 设备</translation></message>
<message><source>Possibly %1, on weak evidence</source><translation>可能是 %1，但依据不足</translation></message>
<message><source>Probably %1</source><translation>很可能是 %1</translation></message>
<message><source>No profile has been tried on hardware. Compare a value with the device's display.</source><translation>所有设备模板均未经硬件验证。请将某个值与设备上的显示进行核对。</translation></message>
<message><source>n/a</source><translation>不适用</translation></message>
<message><source>Import</source><translation>导入</translation></message>
<message><source>Try on Device</source><translation>在设备上试读</translation></message>
<message><source>Reads a few rows under each answer to what the file leaves open. It writes nothing.</source><translation>针对文件中未明确之处，按每种答案各读取几行。不会写入任何内容。</translation></message>
<message><source>Choose File…</source><translation>选择文件…</translation></message>
<message><source>Preview of the map</source><translation>映射表预览</translation></message>
<message><source>Notes on the map</source><translation>映射表备注</translation></message>
<message><source>Encoding</source><translation>编码</translation></message>
<message><source>The file's encoding. With the right one, the names can be read.</source><translation>文件的编码。编码正确时，名称才能正常显示。</translation></message>
<message><source>Sheets</source><translation>工作表</translation></message>
<message><source>Drop a register map on the window, choose its file, or copy its cells and paste them here. It can be a spreadsheet, a CSV file, or a file of Home Assistant, ESPHome, Kepware and others.</source><translation>请将寄存器映射表拖放到窗口上、选择其文件，或复制其单元格并粘贴到此处。可以是电子表格、CSV 文件，或 Home Assistant、ESPHome、Kepware 等的文件。</translation></message>
<message><source>The pasted text</source><translation>粘贴的文本</translation></message>
<message><source>Rows read: %1. Not read: %2.</source><translation>已读取行数：%1。未读取：%2。</translation></message>
<message><source>%1 has %2 registers for %3 devices.</source><translation>%1 含有 %3 台设备的 %2 个寄存器。</translation></message>
<message><source>%1 has %2 registers for %3.</source><translation>%1 含有用于 %3 的 %2 个寄存器。</translation></message>
<message><source>Also take the file's connections</source><translation>同时采用文件中的连接</translation></message>
<message><source>Also take its connection: %1, slave %2</source><translation>同时采用其连接：%1，从站 %2</translation></message>
<message><source>Also take its slave ID, %1</source><translation>同时采用其从站 ID：%1</translation></message>
<message><source>The file is for slave %1, but these registers will be read from slave %2.</source><translation>该文件针对从站 %1，但这些寄存器将从从站 %2 读取。</translation></message>
<message><source>Registers that will be replaced: %1.</source><translation>将被替换的寄存器：%1。</translation></message>
<message><source>Choose the encoding above in which the names can be read, or confirm it.</source><translation>请在上方选择能正常显示名称的编码，或确认当前编码。</translation></message>
<message><source>Pick Address over the right column.</source><translation>请在正确的列上方选择“地址”。</translation></message>
<message><source>Check the device's manual or press Try on Device, then choose or confirm above.</source><translation>请查阅设备手册或按“在设备上试读”，然后在上方选择或确认。</translation></message>
<message><source>The sheet %1 has a question.</source><translation>工作表 %1 有待确认的问题。</translation></message>
<message><source>Nothing is open that the device's values could decide.</source><translation>没有可由设备数值判定的待定问题。</translation></message>
<message><source>Registers imported: %1, of which %2 replace earlier ones. Rows skipped: %3.</source><translation>已导入寄存器：%1，其中 %2 个替换了原有寄存器。已跳过行数：%3。</translation></message>
<message><source>Stopped, because the devices have changed.</source><translation>设备已更改，因此已停止。</translation></message>
<message><source>Import registers</source><translation>导入寄存器</translation></message>
<message><source>Confirm Encoding</source><translation>确认编码</translation></message>
<message><source>Only rows not read</source><translation>仅未读取的行</translation></message>
<message><source>Type the value that you want to write</source><translation>请输入要写入的值</translation></message>
<message><source>Enter writes the value; Esc leaves it as it is</source><translation>按 Enter 写入该值；按 Esc 保持不变</translation></message>
<message><source>Value to write</source><translation>要写入的值</translation></message>
<message><source>Apply a reading</source><translation>应用解读方式</translation></message>
<message><source>%1 is now %2, %3. Type a name for it in the table, and press Trend to plot it. Ctrl+Z undoes.</source><translation>%1 现为 %2，%3。请在表中为其输入名称，按“趋势”可绘制曲线。按 Ctrl+Z 可撤销。</translation></message>
<message><source>Its word addresses are removed: it now reads neighbouring words.</source><translation>其字地址已移除：现在读取的是相邻的字。</translation></message>
<message><source>Add Interface</source><translation>添加接口</translation></message>
<message><source>Delete Interface</source><translation>删除接口</translation></message>
<message><source>Delete interface</source><translation>删除接口</translation></message>
<message><source>Interface</source><translation>接口</translation></message>
<message><source>Add interface</source><translation>添加接口</translation></message>
<message><source>Added. Choose it for a device on the Devices page.</source><translation>已添加。请在“设备”页为设备选用它。</translation></message>
<message><source>Added. Set it up, then press Run again.</source><translation>已添加。请完成设置，然后再次按“运行”。</translation></message>
<message><source>Added.</source><translation>已添加。</translation></message>
<message><source>Poll This Device</source><translation>轮询此设备</translation></message>
<message><source>Simulate</source><translation>模拟</translation></message>
<message><source>Serve plausible values to masters on this computer, on TCP port 1502</source><translation>通过 TCP 端口 1502 向本机上的主站提供合理的数值</translation></message>
<message><source>My Folders</source><translation>我的文件夹</translation></message>
<message><source>Files that are left out: %1.</source><translation>已略去的文件：%1。</translation></message>
<message><source>No device has these words. Identify guesses the types of one that is not here.</source><translation>没有设备与这些关键词相符。对于未收录的设备，可用“识别”推测其数据类型。</translation></message>
<message><source>This profile is read-only, and has not been tried on hardware.</source><translation>此设备模板为只读，且未经硬件验证。</translation></message>
<message><source>This map is from your own folder. It is polled read-only.</source><translation>此映射表来自您自己的文件夹，以只读方式轮询。</translation></message>
<message><source>Its usual slave ID is %1.</source><translation>其常用从站 ID 为 %1。</translation></message>
<message><source>Source: %1</source><translation>来源：%1</translation></message>
<message><source>Add a device from the library</source><translation>从设备库添加设备</translation></message>
<message><source>Choose a Folder of Maps…</source><translation>选择映射表文件夹…</translation></message>
<message><source>Choose a Folder of SunSpec Models…</source><translation>选择 SunSpec 模型文件夹…</translation></message>
<message><source>Stop Using %1</source><translation>不再使用 %1</translation></message>
<message><source>Vendor</source><translation>厂商</translation></message>
<message><source>Model</source><translation>型号</translation></message>
<message><source>Kind</source><translation>类别</translation></message>
<message><source>Devices of the library</source><translation>设备库中的设备</translation></message>
<message><source>Its registers</source><translation>其寄存器</translation></message>
<message><source>Search by vendor, model or kind</source><translation>按厂商、型号或类别搜索</translation></message>
<message><source>Fields of the message</source><translation>报文的字段</translation></message>
<message><source>Turn Tracing On</source><translation>开启跟踪</translation></message>
<message><source>Pause</source><translation>暂停</translation></message>
<message><source>Go to Partner</source><translation>转到配对报文</translation></message>
<message><source>From a request to its response, and back</source><translation>在请求与其响应之间跳转</translation></message>
<message><source>Save…</source><translation>保存…</translation></message>
<message><source>Clear</source><translation>清除</translation></message>
<message><source>Paste Hex</source><translation>粘贴十六进制</translation></message>
<message><source>Decode the bytes on the clipboard (Ctrl+V)</source><translation>解码剪贴板中的字节 (Ctrl+V)</translation></message>
<message><source>No Modbus messages were found.</source><translation>未找到 Modbus 报文。</translation></message>
<message><source>Tracing is off, so messages are not logged.</source><translation>跟踪已关闭，报文不会记入日志。</translation></message>
<message><source>Nothing is logged yet. Press Run, and each message appears here; or open a capture, or paste bytes in hex.</source><translation>日志尚无内容。按“运行”后，每条报文都会显示在此处；也可以打开抓包文件，或粘贴十六进制字节。</translation></message>
<message><source>%1 of %2</source><translation>%1 / %2</translation></message>
<message><source>%1 not kept while paused</source><translation>暂停期间有 %1 条未保留</translation></message>
<message><source>the first %1 not kept</source><translation>前 %1 条未保留</translation></message>
<message><source>tracing is off</source><translation>跟踪已关闭</translation></message>
<message><source>pasted bytes</source><translation>粘贴的字节</translation></message>
<message><source>Slave ID to show</source><translation>要显示的从站 ID</translation></message>
<message><source>All slaves</source><translation>所有从站</translation></message>
<message><source>Function to show</source><translation>要显示的功能码</translation></message>
<message><source>All functions</source><translation>所有功能码</translation></message>
<message><source>Direction to show</source><translation>要显示的方向</translation></message>
<message><source>Both directions</source><translation>双向</translation></message>
<message><source>Responses</source><translation>响应</translation></message>
<message><source>The requests of scans, surveys and Identify, which are folded into one line each</source><translation>扫描、探查和识别所发的请求，每次操作折叠为一行</translation></message>
<message><source>packet type</source><translation>数据包类型</translation></message>
<message><source>values</source><translation>数值</translation></message>
<message><source>whole entry</source><translation>整个条目</translation></message>
<message><source>Save Log</source><translation>保存日志</translation></message>
<message><source>Text (*.log *.txt)</source><translation>文本 (*.log *.txt)</translation></message>
<message><source>Capture for Wireshark (*.pcap)</source><translation>Wireshark 抓包文件 (*.pcap)</translation></message>
<message><source>Entries saved: %1</source><translation>已保存条目：%1</translation></message>
<message><source>Offset</source><translation>偏移</translation></message>
<message><source>Bytes</source><translation>字节</translation></message>
<message><source>Filter by text (Ctrl+F)</source><translation>按文本筛选 (Ctrl+F)</translation></message>
<message><source>Problems only</source><translation>仅显示问题</translation></message>
<message><source>Show probes</source><translation>显示探测请求</translation></message>
<message><source>Run</source><translation>运行</translation></message>
<message><source>Masters</source><translation>主站</translation></message>
<message><source>No master is connected. The toolbar shows where they can.</source><translation>没有主站连接。工具栏显示了主站可连接的位置。</translation></message>
<message><source>Masters can connect once Coilbox runs.</source><translation>Coilbox 运行后，主站即可连接。</translation></message>
<message><source>Master</source><translation>主站</translation></message>
<message><source>Role</source><translation>角色</translation></message>
<message><source>Connected since</source><translation>连接时间</translation></message>
<message><source>Waiting</source><translation>等待中</translation></message>
<message><source>Last request</source><translation>最近请求</translation></message>
<message><source>Current field</source><translation>当前字段</translation></message>
<message><source>Model address = base + message address. Defined registers keep their table and message address when the mapping changes.</source><translation>模型地址 = 基址 + 报文地址。映射更改时，已定义的寄存器所在的表及其报文地址保持不变。</translation></message>
<message><source>Start</source><translation>开始</translation></message>
<message><source>Register Table</source><translation>寄存器表</translation></message>
<message><source>File Registers</source><translation>文件寄存器</translation></message>
<message><source>Quick View</source><translation>快速查看</translation></message>
<message><source>Trend</source><translation>趋势</translation></message>
<message><source>Dashboard</source><translation>仪表板</translation></message>
<message><source>Log</source><translation>日志</translation></message>
<message><source>Settings</source><translation>设置</translation></message>
<message><source>Find Devices</source><translation>查找设备</translation></message>
<message><source>Tools</source><translation>工具</translation></message>
<message><source>Edit Device</source><translation>编辑设备</translation></message>
<message><source>Add Registers</source><translation>添加寄存器</translation></message>
<message><source>Edit Register</source><translation>编辑寄存器</translation></message>
<message><source>Import Map</source><translation>导入映射表</translation></message>
<message><source>Inspector</source><translation>检查器</translation></message>
<message><source>Copy to Devices</source><translation>复制到设备</translation></message>
<message><source>File Register Table</source><translation>文件寄存器表</translation></message>
<message><source>Add File Registers</source><translation>添加文件寄存器</translation></message>
<message><source>Edit File Register</source><translation>编辑文件寄存器</translation></message>
<message><source>Command Table</source><translation>命令表</translation></message>
<message><source>View/Edit Command</source><translation>查看/编辑命令</translation></message>
<message><source>View/Edit</source><translation>查看/编辑</translation></message>
<message><source>Traffic Log</source><translation>通信日志</translation></message>
<message><source>Problems</source><translation>问题</translation></message>
<message><source>Statistics</source><translation>统计</translation></message>
<message><source>Heard Devices</source><translation>监听到的设备</translation></message>
<message><source>Connected Masters</source><translation>已连接的主站</translation></message>
<message><source>General</source><translation>常规</translation></message>
<message><source>Interface to Slave</source><translation>连从站的接口</translation></message>
<message><source>Interface to Master</source><translation>连主站的接口</translation></message>
<message><source>Address Mapping</source><translation>地址映射</translation></message>
<message><source>32/64-bit Values</source><translation>32/64 位值</translation></message>
<message><source>Polling</source><translation>轮询</translation></message>
<message><source>Device Identification</source><translation>设备标识</translation></message>
<message><source>Logging and Tracing</source><translation>日志与跟踪</translation></message>
<message><source>Scanner</source><translation>扫描</translation></message>
<message><source>Device Library</source><translation>设备库</translation></message>
<message><source>Recording</source><translation>记录</translation></message>
<message><source>Snapshots</source><translation>快照</translation></message>
<message><source>Tests</source><translation>测试</translation></message>
<message><source>Page %1 of %2</source><translation>第 %1 页，共 %2 页</translation></message>
<message><source>No problems so far. Each one that occurs is listed here once, with a count.</source><translation>目前没有问题。出现的每个问题都会在此处列出一次，并附带次数。</translation></message>
<message><source>Clear Counts</source><translation>清除计数</translation></message>
<message><source>Last seen</source><translation>最近出现</translation></message>
<message><source>Where</source><translation>位置</translation></message>
<message><source>Problem</source><translation>问题</translation></message>
<message><source>Latest case</source><translation>最近一例</translation></message>
<message><source>Quick views</source><translation>快速查看</translation></message>
<message><source>A quick view shows a block of addresses as they are, without defining registers.</source><translation>快速查看按原样显示一段地址，无需定义寄存器。</translation></message>
<message><source>Add a View</source><translation>添加视图</translation></message>
<message><source>Add View</source><translation>添加视图</translation></message>
<message><source>Side by Side</source><translation>并排</translation></message>
<message><source>Arrange the views</source><translation>排列视图</translation></message>
<message><source>Make Registers</source><translation>生成寄存器</translation></message>
<message><source>Define the selected values as registers, in the format that they are shown in</source><translation>按当前显示的格式，将所选值定义为寄存器</translation></message>
<message><source>named…</source><translation>命名为…</translation></message>
<message><source>Name of the registers</source><translation>寄存器的名称</translation></message>
<message><source>Close the view</source><translation>关闭视图</translation></message>
<message><source>A quick view does not scale. Make Registers gives this value its scale of %1.</source><translation>快速查看不做比例换算。“生成寄存器”会将此值的比例设为 %1。</translation></message>
<message><source>%1: slave %2, %3 %4</source><translation>%1：从站 %2，%3 %4</translation></message>
<message><source>Table: %1. Addresses: %2.</source><translation>表：%1。地址：%2。</translation></message>
<message><source>Shown as %1, %2.</source><translation>显示为 %1，%2。</translation></message>
<message><source>Add a view</source><translation>添加视图</translation></message>
<message><source>Make registers</source><translation>生成寄存器</translation></message>
<message><source>Registers made in %1: %2.</source><translation>已在 %1 中生成寄存器：%2。</translation></message>
<message><source>Left out, because named registers read those addresses differently: %1.</source><translation>因已命名的寄存器以不同方式读取这些地址而略去：%1。</translation></message>
<message><source>Show Them</source><translation>显示它们</translation></message>
<message><source>Start Recording</source><translation>开始记录</translation></message>
<message><source>Stop Recording</source><translation>停止记录</translation></message>
<message><source>Not recording.</source><translation>未在记录。</translation></message>
<message><source>Recording.</source><translation>正在记录。</translation></message>
<message><source>Recording, but nothing comes until you press Run.</source><translation>正在记录，但按“运行”后才会有数据。</translation></message>
<message><source>Recording, but nothing comes until you press Poll.</source><translation>正在记录，但按“轮询”后才会有数据。</translation></message>
<message><source>Passes written: %1.</source><translation>已记录轮次：%1。</translation></message>
<message><source>Passes lost: %1.</source><translation>丢失轮次：%1。</translation></message>
<message><source>Model address</source><translation>模型地址</translation></message>
<message><source>Group</source><translation>分组</translation></message>
<message><source>Status</source><translation>状态</translation></message>
<message><source>History</source><translation>历史</translation></message>
<message><source>Last read</source><translation>最近读取</translation></message>
<message><source>Last written</source><translation>最近写入</translation></message>
<message><source>Updated</source><translation>更新时间</translation></message>
<message><source>Byte order</source><translation>字节序</translation></message>
<message><source>Word addresses</source><translation>字地址</translation></message>
<message><source>Radix</source><translation>进制</translation></message>
<message><source>Scale</source><translation>比例</translation></message>
<message><source>Scale register</source><translation>比例寄存器</translation></message>
<message><source>Decimals</source><translation>小数位</translation></message>
<message><source>Value names</source><translation>值名称</translation></message>
<message><source>Bit names</source><translation>位名称</translation></message>
<message><source>No-value marker</source><translation>无效标记值</translation></message>
<message><source>Saved value</source><translation>保存值</translation></message>
<message><source>Interval</source><translation>间隔</translation></message>
<message><source>Write only</source><translation>只写</translation></message>
<message><source>Staged</source><translation>暂存</translation></message>
<message><source>Write function</source><translation>写入功能码</translation></message>
<message><source>Motion</source><translation>变化方式</translation></message>
<message><source>Formula</source><translation>公式</translation></message>
<message><source>Period ms</source><translation>周期 ms</translation></message>
<message><source>Writable</source><translation>可写</translation></message>
<message><source>Read only</source><translation>只读</translation></message>
<message><source>Write on poll</source><translation>轮询时写入</translation></message>
<message><source>write only</source><translation>只写</translation></message>
<message><source>not seen</source><translation>未出现</translation></message>
<message><source>not read</source><translation>未读取</translation></message>
<message><source>stale</source><translation>过期</translation></message>
<message><source>no value</source><translation>无值</translation></message>
<message><source>written, not read</source><translation>已写入，未读取</translation></message>
<message><source>not finite</source><translation>非有限值</translation></message>
<message><source>above maximum</source><translation>高于最大值</translation></message>
<message><source>below minimum</source><translation>低于最小值</translation></message>
<message><source>warning: %1</source><translation>警告：%1</translation></message>
<message><source>computed</source><translation>计算值</translation></message>
<message><source>simulated</source><translation>模拟值</translation></message>
<message><source>good</source><translation>正常</translation></message>
<message><source>%1 is staged; %2</source><translation>已暂存 %1；%2</translation></message>
<message><source>not written</source><translation>未写入</translation></message>
<message><source>staged</source><translation>已暂存</translation></message>
<message><source>not written; %1 is staged</source><translation>未写入；已暂存 %1</translation></message>
<message><source>%1; is %2</source><translation>%1；当前为 %2</translation></message>
<message><source>Turn Strict Checking Off for %1</source><translation>对 %1 关闭严格检查</translation></message>
<message><source>Use Write-Single Functions for %1</source><translation>对 %1 使用单个写入功能码</translation></message>
<message><source>Use Write-Multiple Functions for %1</source><translation>对 %1 使用多个写入功能码</translation></message>
<message><source>Allow Parts of Values for %1</source><translation>对 %1 允许传输值的一部分</translation></message>
<message><source>Disconnect After Each Request</source><translation>每次请求后断开连接</translation></message>
<message><source>Set Echo to On</source><translation>将回显设为开启</translation></message>
<message><source>Set Max PDU Size to %1</source><translation>将最大 PDU 长度设为 %1</translation></message>
<message><source>Turn Check Count Limits Off</source><translation>关闭“检查数量上限”</translation></message>
<message><source>Allow Long Messages</source><translation>允许长报文</translation></message>
<message><source>All %1 Devices There</source><translation>该处全部 %1 台设备</translation></message>
<message><source>Wait %1 ms for %2</source><translation>对 %2 等待 %1 ms</translation></message>
<message><source>Set the EOM Timeout to %1 ms</source><translation>将报文结束超时设为 %1 ms</translation></message>
<message><source>Change by a script</source><translation>脚本所做的更改</translation></message>
<message><source>No master has asked for anything yet. Each range that one reads or writes is listed here, also if it was refused.</source><translation>尚无主站发出请求。主站读取或写入的每个范围都会在此处列出，包括被拒绝的。</translation></message>
<message><source>Learn</source><translation>学习</translation></message>
<message><source>Answer whatever is asked, and make registers of those addresses</source><translation>响应所有请求，并为这些地址生成寄存器</translation></message>
<message><source>Define All Refused</source><translation>定义所有被拒项</translation></message>
<message><source>Define Selected</source><translation>定义所选</translation></message>
<message><source>Add a plain register for each of these addresses that has none</source><translation>为其中尚无寄存器的每个地址添加一个普通寄存器</translation></message>
<message><source>Start Again</source><translation>重新开始</translation></message>
<message><source>The slave now answers every slave ID and every address, and adds them to the Register Table. Do not do this on a line that has real slaves.</source><translation>从站现在会响应所有从站 ID 和所有地址，并将其添加到寄存器表。请勿在接有真实从站的线路上这样做。</translation></message>
<message><source>Learning is over. Save the configuration to keep the registers and their values.</source><translation>学习已结束。请保存配置以保留这些寄存器及其值。</translation></message>
<message><source>Define requested registers</source><translation>定义被请求的寄存器</translation></message>
<message><source>These addresses have registers already. Problems says why a request was refused.</source><translation>这些地址已有寄存器。“问题”页说明了请求被拒绝的原因。</translation></message>
<message><source>Registers added: %1. Ctrl+Z takes them back.</source><translation>已添加寄存器：%1。按 Ctrl+Z 可撤销。</translation></message>
<message><source>From now on, the slave refuses addresses that have none.</source><translation>从现在起，从站会拒绝没有寄存器的地址。</translation></message>
<message><source>exception %1, %2</source><translation>异常 %1，%2</translation></message>
<message><source>no response</source><translation>无响应</translation></message>
<message><source>answered; earlier refusals: %1</source><translation>已响应；此前拒绝次数：%1</translation></message>
<message><source>answered</source><translation>已响应</translation></message>
<message><source>writes %1</source><translation>写入 %1</translation></message>
<message><source>reads %1</source><translation>读取 %1</translation></message>
<message><source>Function</source><translation>功能码</translation></message>
<message><source>Access</source><translation>访问方式</translation></message>
<message><source>A second</source><translation>每秒</translation></message>
<message><source>Last asked</source><translation>最近请求</translation></message>
<message><source>Slaves found</source><translation>找到的从站</translation></message>
<message><source>Addresses found</source><translation>找到的地址</translation></message>
<message><source>Find Slaves</source><translation>查找从站</translation></message>
<message><source>Survey</source><translation>探查</translation></message>
<message><source>Find the selected slave's readable addresses, trying every 16th</source><translation>查找所选从站的可读地址，每 16 个地址尝试一个</translation></message>
<message><source>Full Survey</source><translation>完整探查</translation></message>
<message><source>Try every address, which takes up to 16 times as long</source><translation>尝试每个地址，耗时最多为 16 倍</translation></message>
<message><source>Find out what the selected slave is, and name its values</source><translation>查明所选从站是何种设备，并为其数值命名</translation></message>
<message><source>Add as Device and Poll</source><translation>添加为设备并轮询</translation></message>
<message><source>Save CSV…</source><translation>保存 CSV…</translation></message>
<message><source>The scanner finds the slaves on a line, and then the addresses of one of them. It only reads.</source><translation>扫描会查找线路上的从站，再查找其中某个从站的地址。它只进行读取。</translation></message>
<message><source>Stop Running and Scan</source><translation>停止运行并扫描</translation></message>
<message><source>Every ID answers, so this is probably one device that ignores the ID. Select one and press Identify or Survey.</source><translation>每个 ID 都有响应，因此这很可能是一台忽略 ID 的设备。请选择一个，然后按“识别”或“探查”。</translation></message>
<message><source>Slaves found: %1.</source><translation>找到从站：%1。</translation></message>
<message><source>Select one and press Identify or Survey.</source><translation>请选择一个，然后按“识别”或“探查”。</translation></message>
<message><source>Save Scan</source><translation>保存扫描结果</translation></message>
<message><source>CSV (*.csv)</source><translation>CSV (*.csv)</translation></message>
<message><source>Slaves saved: %1</source><translation>已保存从站：%1</translation></message>
<message><source>Select a slave first.</source><translation>请先选择从站。</translation></message>
<message><source>Slave %1 is surveyed.</source><translation>从站 %1 已探查完毕。</translation></message>
<message><source>Every 16th address was tried, so an island of fewer than 16 can be missed; Full Survey tries all.</source><translation>每 16 个地址只尝试了一个，因此可能遗漏少于 16 个地址的孤立区段；“完整探查”会尝试所有地址。</translation></message>
<message><source>message addresses %1 to %2</source><translation>报文地址 %1 至 %2</translation></message>
<message><source>Add the surveyed device</source><translation>添加已探查的设备</translation></message>
<message><source>Found on</source><translation>发现位置</translation></message>
<message><source>ms</source><translation>ms</translation></message>
<message><source>Identification</source><translation>标识</translation></message>
<message><source>Finding</source><translation>结果</translation></message>
<message><source>Comparison</source><translation>比较</translation></message>
<message><source>A snapshot keeps the values of a device's registers. Save one, or open one to compare it with the device and write values back.</source><translation>快照保存设备各寄存器的值。可以保存快照，也可以打开快照，与设备比较并将值写回。</translation></message>
<message><source>Save Snapshot…</source><translation>保存快照…</translation></message>
<message><source>Open Snapshot…</source><translation>打开快照…</translation></message>
<message><source>Compare with Device</source><translation>与设备比较</translation></message>
<message><source>Compare with File…</source><translation>与文件比较…</translation></message>
<message><source>Write Back…</source><translation>写回…</translation></message>
<message><source>These are the values that would change.</source><translation>以下是将会改变的值。</translation></message>
<message><source>Values that differ: %1.</source><translation>不同的值：%1。</translation></message>
<message><source>The device's side is as of %1.</source><translation>设备一侧为 %1 时的值。</translation></message>
<message><source>Reading the device…</source><translation>正在读取设备…</translation></message>
<message><source>Save Snapshot</source><translation>保存快照</translation></message>
<message><source>Snapshots (*.csv)</source><translation>快照 (*.csv)</translation></message>
<message><source>Saved the values of %1 of %2 registers.</source><translation>已保存 %2 个寄存器中 %1 个的值。</translation></message>
<message><source>Open Snapshot</source><translation>打开快照</translation></message>
<message><source>%1 (slave %2, %3)</source><translation>%1（从站 %2，%3）</translation></message>
<message><source>The snapshot does not name its device. Is it meant for %1?</source><translation>该快照未注明所属设备。它是用于 %1 的吗？</translation></message>
<message><source>The snapshot is from another device: %1. Do you want to write it to %2?</source><translation>该快照来自另一台设备：%1。要将其写入 %2 吗？</translation></message>
<message><source>Selected rows that cannot be written: %1.</source><translation>无法写入的所选行：%1。</translation></message>
<message><source>Nothing would change.</source><translation>不会有任何改变。</translation></message>
<message><source>Values to write to %1: %2. Each changes from the device's column to the snapshot's.</source><translation>要写入 %1 的值：%2 个。每个值都将从设备列中的值变为快照列中的值。</translation></message>
<message><source>Write Them</source><translation>写入这些值</translation></message>
<message><source>Staged. The values go out with the next write that is not staged.</source><translation>已暂存。这些值将随下一次非暂存的写入一起发出。</translation></message>
<message><source>Values written: %1</source><translation>已写入的值：%1</translation></message>
<message><source>Hide equal values</source><translation>隐藏相同的值</translation></message>
<message><source>Jobs</source><translation>任务</translation></message>
<message><source>Poll</source><translation>轮询</translation></message>
<message><source>If you do not know the settings or the addresses, give only the host or the serial port, and press Identify. All of these only read.</source><translation>如果不知道设置或地址，只需填写主机或串口，然后按“识别”。这些操作都只进行读取。</translation></message>
<message><source>Connect and Poll</source><translation>连接并轮询</translation></message>
<message><source>Open Scanner</source><translation>打开扫描</translation></message>
<message><source>Without a map, it serves 100 addresses of each table. The Device Library has ready-made meters and inverters.</source><translation>没有映射表时，每个表提供 100 个地址。设备库中有现成的仪表和逆变器。</translation></message>
<message><source>Monitor</source><translation>监视</translation></message>
<message><source>Coilbox stands between a master and its slave, passes everything on, and shows it.</source><translation>Coilbox 位于主站与其从站之间，转发并显示所有通信。</translation></message>
<message><source>Start Monitoring</source><translation>开始监视</translation></message>
<message><source>Listen</source><translation>监听</translation></message>
<message><source>Coilbox shows the traffic on a line, and never transmits.</source><translation>Coilbox 显示线路上的通信，绝不发送数据。</translation></message>
<message><source>Start Listening</source><translation>开始监听</translation></message>
<message><source>Recent files</source><translation>最近的文件</translation></message>
<message><source>Open a file</source><translation>打开文件</translation></message>
<message><source>Open…</source><translation>打开…</translation></message>
<message><source>Import a Map…</source><translation>导入映射表…</translation></message>
<message><source>Ready-made devices</source><translation>现成的设备</translation></message>
<message><source>The demo polls a simulated energy meter, and needs no hardware. The library has the registers of common devices.</source><translation>演示会轮询一台模拟电能表，无需硬件。设备库中收录了常见设备的寄存器。</translation></message>
<message><source>Start Demo</source><translation>开始演示</translation></message>
<message><source>Preview the Map</source><translation>预览映射表</translation></message>
<message><source>Change the mode</source><translation>更改模式</translation></message>
<message><source>Configurations that you open or save will be listed here.</source><translation>您打开或保存的配置将在此处列出。</translation></message>
<message><source>Findings</source><translation>分析结果</translation></message>
<message><source>Response time, ms</source><translation>响应时间，ms</translation></message>
<message><source>There is no traffic yet. It is counted while running, or from a capture.</source><translation>尚无通信。统计数据来自运行期间的通信或抓包文件。</translation></message>
<message><source>Nothing stands out.</source><translation>没有值得注意的情况。</translation></message>
<message><source>%1% busy in the last ten seconds</source><translation>最近十秒占用率 %1%</translation></message>
<message><source>%1 bytes discarded</source><translation>已丢弃 %1 字节</translation></message>
<message><source>Exceptions</source><translation>异常</translation></message>
<message><source>Timeouts</source><translation>超时</translation></message>
<message><source>Bad checksums</source><translation>校验错误</translation></message>
<message><source>Min ms</source><translation>最小 ms</translation></message>
<message><source>Mean ms</source><translation>平均 ms</translation></message>
<message><source>99% ms</source><translation>99% ms</translation></message>
<message><source>Max ms</source><translation>最大 ms</translation></message>
<message><source>Counts and times</source><translation>计数与耗时</translation></message>
<message><source>No file registers are defined. They are what functions 20 and 21 read and write.</source><translation>未定义文件寄存器。文件寄存器是功能码 20 读取、功能码 21 写入的对象。</translation></message>
<message><source>No registers are defined yet. Add some, or drop the vendor's register map on the window.</source><translation>尚未定义寄存器。请添加寄存器，或将厂商的寄存器映射表拖放到窗口上。</translation></message>
<message><source>No registers are defined, so the slave serves four full tables of zeros. Add registers to see and set values.</source><translation>未定义寄存器，因此从站提供四个全为零的完整表。添加寄存器后即可查看和设置数值。</translation></message>
<message><source>%1: several devices</source><translation>%1：多台设备</translation></message>
<message><source>Import Map…</source><translation>导入映射表…</translation></message>
<message><source>Read</source><translation>读取</translation></message>
<message><source>Write</source><translation>写入</translation></message>
<message><source>Read the selected registers (Ctrl+R)</source><translation>读取所选寄存器 (Ctrl+R)</translation></message>
<message><source>Write the values shown for the selected registers (Ctrl+Enter)</source><translation>写入所选寄存器当前显示的值 (Ctrl+Enter)</translation></message>
<message><source>Poll Once</source><translation>轮询一次</translation></message>
<message><source>Polled once.</source><translation>已轮询一次。</translation></message>
<message><source>Discard Staged</source><translation>放弃暂存值</translation></message>
<message><source>Add Computed Value</source><translation>添加计算值</translation></message>
<message><source>Delete File</source><translation>删除文件</translation></message>
<message><source>Type In Saved Values</source><translation>填入保存值</translation></message>
<message><source>Discard Typed Values</source><translation>放弃输入的值</translation></message>
<message><source>Polling has stopped. %1</source><translation>轮询已停止。%1</translation></message>
<message><source>Find Out Why</source><translation>查明原因</translation></message>
<message><source>Poll Despite Exceptions</source><translation>异常时仍轮询</translation></message>
<message><source>Continue polling</source><translation>继续轮询</translation></message>
<message><source>Not sent yet. Write (Ctrl+Enter) sends the selected rows; Esc takes the value back.</source><translation>尚未发送。按“写入”(Ctrl+Enter) 发送所选行；按 Esc 撤回该值。</translation></message>
<message><source>Read.</source><translation>已读取。</translation></message>
<message><source>A write goes to one device. Select the rows of one device at a time.</source><translation>一次写入只能针对一台设备。请每次只选择一台设备的行。</translation></message>
<message><source>Selected rows without a typed value: %1. Writing them puts back what was last read.</source><translation>未输入值的所选行：%1。写入这些行会将上次读取的值写回。</translation></message>
<message><source>Writing…</source><translation>正在写入…</translation></message>
<message><source>Read Back</source><translation>回读</translation></message>
<message><source>Delete registers</source><translation>删除寄存器</translation></message>
<message><source>Registers deleted: %1. Ctrl+Z brings them back.</source><translation>已删除寄存器：%1。按 Ctrl+Z 可恢复。</translation></message>
<message><source>Plot the selected registers (Ctrl+T)</source><translation>绘制所选寄存器的曲线 (Ctrl+T)</translation></message>
<message><source>Add to Trend</source><translation>添加到趋势</translation></message>
<message><source>Add to Dashboard</source><translation>添加到仪表板</translation></message>
<message><source>An alarm finds its register by name. Give this one a name first.</source><translation>报警按名称查找寄存器。请先为此寄存器命名。</translation></message>
<message><source>Add to the trend</source><translation>添加到趋势</translation></message>
<message><source>Add to the dashboard</source><translation>添加到仪表板</translation></message>
<message><source>Start Test</source><translation>开始测试</translation></message>
<message><source>Stop Test</source><translation>停止测试</translation></message>
<message><source>Save Report…</source><translation>保存报告…</translation></message>
<message><source>As JUnit XML</source><translation>JUnit XML 格式</translation></message>
<message><source>Choose what to run, and press Start Test.</source><translation>请选择要运行的内容，然后按“开始测试”。</translation></message>
<message><source>Passed: %1. Failed: %2. Skipped: %3.</source><translation>通过：%1。失败：%2。跳过：%3。</translation></message>
<message><source>Expected: %1
Received: %2
%3</source><translation>预期：%1
收到：%2
%3</translation></message>
<message><source>If the steps' names are garbled, name the encoding above.</source><translation>如果步骤名称显示为乱码，请在上方指定编码。</translation></message>
<message><source>Save Report</source><translation>保存报告</translation></message>
<message><source>JUnit reports (*.xml)</source><translation>JUnit 报告 (*.xml)</translation></message>
<message><source>✓ passed</source><translation>✓ 通过</translation></message>
<message><source>✗ failed</source><translation>✗ 失败</translation></message>
<message><source>– skipped</source><translation>– 跳过</translation></message>
<message><source>Step</source><translation>步骤</translation></message>
<message><source>Expected</source><translation>预期</translation></message>
<message><source>Received</source><translation>收到</translation></message>
<message><source>Rule or note</source><translation>规则或备注</translation></message>
<message><source>Results</source><translation>结果</translation></message>
<message><source>%1 Alarm: %2</source><translation>%1 报警：%2</translation></message>
<message><source>%1 Write: %2</source><translation>%1 写入：%2</translation></message>
<message><source>%1 (no register there, or several)</source><translation>%1（该处没有寄存器或有多个）</translation></message>
<message><source>Plot</source><translation>曲线图</translation></message>
<message><source>Traces</source><translation>曲线</translation></message>
<message><source>Nothing is plotted yet. Select registers in the Register Table and press Trend, or open a recording.</source><translation>尚未绘制曲线。请在寄存器表中选择寄存器并按“趋势”，或打开一份记录。</translation></message>
<message><source>Go to the Register Table</source><translation>转到寄存器表</translation></message>
<message><source>Last %1 s</source><translation>最近 %1 秒</translation></message>
<message><source>Last 10 s</source><translation>最近 10 秒</translation></message>
<message><source>Last minute</source><translation>最近 1 分钟</translation></message>
<message><source>Last 10 min</source><translation>最近 10 分钟</translation></message>
<message><source>Last hour</source><translation>最近 1 小时</translation></message>
<message><source>Last day</source><translation>最近 1 天</translation></message>
<message><source>Span</source><translation>跨度</translation></message>
<message><source>Change the trend's span</source><translation>更改趋势的时间跨度</translation></message>
<message><source>Cursors</source><translation>游标</translation></message>
<message><source>Measure between two times. Drag the cursors to where you want them.</source><translation>在两个时刻之间测量。请将游标拖到所需位置。</translation></message>
<message><source>Show All</source><translation>全部显示</translation></message>
<message><source>The picture as PNG, or all points of the shown traces as CSV</source><translation>将图像导出为 PNG，或将所显示曲线的所有点导出为 CSV</translation></message>
<message><source>Remove</source><translation>移除</translation></message>
<message><source>Remove traces</source><translation>移除曲线</translation></message>
<message><source>Open Recording…</source><translation>打开记录…</translation></message>
<message><source>Open Recording</source><translation>打开记录</translation></message>
<message><source>Recordings (*.csv *.sqlite *.sqlite3 *.db)</source><translation>记录 (*.csv *.sqlite *.sqlite3 *.db)</translation></message>
<message><source>Back to Live Values</source><translation>返回实时值</translation></message>
<message><source>The wheel, + and - zoom. Dragging and the arrow keys move. The keys A and B place the cursors.</source><translation>用滚轮、+ 和 - 缩放，用拖动和方向键移动，用 A、B 键放置游标。</translation></message>
<message><source>Latest</source><translation>最新值</translation></message>
<message><source>Export Trend</source><translation>导出趋势</translation></message>
<message><source>Picture (*.png)</source><translation>图片 (*.png)</translation></message>
<message><source>Values (*.csv)</source><translation>数值 (*.csv)</translation></message>
<message><source>A whole number in one register, 0 to 65535</source><translation>占一个寄存器的无符号整数，0 至 65535</translation></message>
<message><source>0x04D2 is 1234</source><translation>0x04D2 即 1234</translation></message>
<message><source>A signed number in one register</source><translation>占一个寄存器的有符号整数</translation></message>
<message><source>0xFFF6 is -10</source><translation>0xFFF6 即 -10</translation></message>
<message><source>A whole number in two registers, such as a counter</source><translation>占两个寄存器的无符号整数，如计数器</translation></message>
<message><source>0x0001 0x0000 is 65536</source><translation>0x0001 0x0000 即 65536</translation></message>
<message><source>A signed number in two registers</source><translation>占两个寄存器的有符号整数</translation></message>
<message><source>0xFFFF 0xFFF6 is -10</source><translation>0xFFFF 0xFFF6 即 -10</translation></message>
<message><source>A floating-point number in two registers; a REAL</source><translation>占两个寄存器的浮点数，即 REAL</translation></message>
<message><source>0x4366 0x8000 is 230.5</source><translation>0x4366 0x8000 即 230.5</translation></message>
<message><source>A coil or a discrete input</source><translation>线圈或离散输入</translation></message>
<message><source>1 is on</source><translation>1 表示开</translation></message>
<message><source>One bit of a register. Bit 0 is the lowest.</source><translation>寄存器中的一位。位 0 为最低位。</translation></message>
<message><source>0x0008 is 1</source><translation>0x0008 即 1</translation></message>
<message><source>Some bits of a register as one number</source><translation>寄存器中的若干位，作为一个数</translation></message>
<message><source>0x1234 is 18</source><translation>0x1234 即 18</translation></message>
<message><source>Text of so many characters, two in each register</source><translation>指定字符数的文本，每个寄存器两个字符</translation></message>
<message><source>0x4142 is AB</source><translation>0x4142 即 AB</translation></message>
<message><source>A floating-point number in four registers</source><translation>占四个寄存器的浮点数</translation></message>
<message><source>0x3FF8 0 0 0 is 1.5</source><translation>0x3FF8 0 0 0 即 1.5</translation></message>
<message><source>A whole number in four registers</source><translation>占四个寄存器的无符号整数</translation></message>
<message><source>0 0 1 0 is 65536</source><translation>0 0 1 0 即 65536</translation></message>
<message><source>A signed number in four registers</source><translation>占四个寄存器的有符号整数</translation></message>
<message><source>Four times 0xFFFF is -1</source><translation>四个 0xFFFF 即 -1</translation></message>
<message><source>A whole number in three registers</source><translation>占三个寄存器的无符号整数</translation></message>
<message><source>0 1 0 is 65536</source><translation>0 1 0 即 65536</translation></message>
<message><source>A signed number in three registers</source><translation>占三个寄存器的有符号整数</translation></message>
<message><source>Three times 0xFFFF is -1</source><translation>三个 0xFFFF 即 -1</translation></message>
<message><source>A whole number of one byte, 0 to 255</source><translation>单字节无符号整数，0 至 255</translation></message>
<message><source>0x00F6 is 246</source><translation>0x00F6 即 246</translation></message>
<message><source>A signed number of one byte</source><translation>单字节有符号整数</translation></message>
<message><source>A floating-point number in one register</source><translation>占一个寄存器的浮点数</translation></message>
<message><source>0x3E00 is 1.5</source><translation>0x3E00 即 1.5</translation></message>
<message><source>The top bit is the sign, and the rest the size</source><translation>最高位为符号，其余为绝对值</translation></message>
<message><source>0x800A is -10</source><translation>0x800A 即 -10</translation></message>
<message><source>The same in two registers</source><translation>同上，占两个寄存器</translation></message>
<message><source>0x8000 0x000A is -10</source><translation>0x8000 0x000A 即 -10</translation></message>
<message><source>A power of ten in one byte, and a number in three</source><translation>一个字节为 10 的指数，三个字节为数值</translation></message>
<message><source>0xFF00 0x0901 is 230.5</source><translation>0xFF00 0x0901 即 230.5</translation></message>
<message><source>Two decimal digits in one byte</source><translation>两位十进制数，占一个字节</translation></message>
<message><source>0x0042 is 42</source><translation>0x0042 即 42</translation></message>
<message><source>Four decimal digits in one register</source><translation>四位十进制数，占一个寄存器</translation></message>
<message><source>0x1234 is 1234</source><translation>0x1234 即 1234</translation></message>
<message><source>Eight decimal digits in two registers</source><translation>八位十进制数，占两个寄存器</translation></message>
<message><source>0x0012 0x3456 is 123456</source><translation>0x0012 0x3456 即 123456</translation></message>
<message><source>Sixteen decimal digits in four registers</source><translation>十六位十进制数，占四个寄存器</translation></message>
<message><source>0 0 0x0012 0x3456 is 123456</source><translation>0 0 0x0012 0x3456 即 123456</translation></message>
<message><source>So many registers that each count to 9999</source><translation>指定个数的寄存器，每个计到 9999</translation></message>
<message><source>3456, then 12 is 123456</source><translation>先 3456 后 12，即 123456</translation></message>
<message><source>A register that is on unless it is 0</source><translation>非 0 即为开的寄存器</translation></message>
<message><source>0x0004 is 1</source><translation>0x0004 即 1</translation></message>
<message><source>0 0x0004 is 1</source><translation>0 0x0004 即 1</translation></message>
<message><source>Text of so many characters, one in each register</source><translation>指定字符数的文本，每个寄存器一个字符</translation></message>
<message><source>0x0041 is A</source><translation>0x0041 即 A</translation></message>
<message><source>A date and time in six bytes; after a colon, their order</source><translation>占六个字节的日期和时间；冒号后为字节的顺序</translation></message>
<message><source>timestamp:YMDhms begins with the year</source><translation>timestamp:YMDhms 以年份开头</translation></message>
<message><source>Seconds since 1970 in two registers</source><translation>自 1970 年起的秒数，占两个寄存器</translation></message>
<message><source>0x0001 0x5180 is 1970-01-02</source><translation>0x0001 0x5180 即 1970-01-02</translation></message>
<message><source>The same in four registers</source><translation>同上，占四个寄存器</translation></message>
<message><source>0 0 0x0001 0x5180 is 1970-01-02</source><translation>0 0 0x0001 0x5180 即 1970-01-02</translation></message>
<message><source>A float32 with a register that says whether it is valid</source><translation>float32，另带一个表示其是否有效的寄存器</translation></message>
<message><source>Status 1 is valid</source><translation>状态 1 表示有效</translation></message>
<message><source>none or several there</source><translation>该处没有或有多个</translation></message>
<message><source>no register</source><translation>无寄存器</translation></message>
<message><source>Off</source><translation>关闭</translation></message>
<message><source>off scale</source><translation>超出量程</translation></message>
<message><source>No image is chosen</source><translation>未选择图片</translation></message>
<message><source>Cannot read %1</source><translation>无法读取 %1</translation></message>
<message><source>Move the item</source><translation>移动元件</translation></message>
<message><source>same</source><translation>相同</translation></message>
<message><source>≠ different</source><translation>≠ 不同</translation></message>
<message><source>cannot be compared</source><translation>无法比较</translation></message>
<message><source>not defined</source><translation>未定义</translation></message>
<message><source>Address from 1</source><translation>地址（从 1 起）</translation></message>
<message><source>the register value %1</source><translation>寄存器值 %1</translation></message>
<message><source>and %1 more</source><translation>以及另外 %1 个</translation></message>
<message><source>On every pass, polling would write to %1: %2. Until you allow it, they are only read.</source><translation>轮询将在每个轮次向 %1 写入：%2。在您允许之前，只会读取它们。</translation></message>
<message><source>Allow Writes</source><translation>允许写入</translation></message>
<message><source>Only Read</source><translation>仅读取</translation></message>
<message><source>Mode</source><translation>模式</translation></message>
<message><source>The mode. Changing it stops what is running.</source><translation>模式。更改模式会停止正在运行的操作。</translation></message>
<message><source>Monitor, listen only</source><translation>监视（仅监听）</translation></message>
<message><source>Open or close the interfaces</source><translation>打开或关闭接口</translation></message>
<message><source>Poll all devices again and again</source><translation>反复轮询所有设备</translation></message>
<message><source>Trace</source><translation>跟踪</translation></message>
<message><source>Log the traffic</source><translation>将通信记入日志</translation></message>
<message><source>Lock Writes</source><translation>锁定写入</translation></message>
<message><source>Let nothing through that could change a device</source><translation>不放行任何可能更改设备的内容</translation></message>
<message><source>The device that the pages show</source><translation>各页面所显示的设备</translation></message>
<message><source>Faults On</source><translation>故障注入中</translation></message>
<message><source>Learning</source><translation>学习中</translation></message>
<message><source>Change mode</source><translation>更改模式</translation></message>
<message><source>Active Alarms: %1</source><translation>当前报警：%1</translation></message>
<message><source>Past Alarms: %1</source><translation>历史报警：%1</translation></message>
<message><source>%1 (ID %2)</source><translation>%1 (ID %2)</translation></message>
<message><source>Writes Locked</source><translation>写入已锁定</translation></message>
<message><source>%1: closed</source><translation>%1：已关闭</translation></message>
<message><source>closed until needed</source><translation>已关闭，需要时打开</translation></message>
<message><source>waiting for its call</source><translation>等待对方连入</translation></message>
<message><source>opening</source><translation>正在打开</translation></message>
<message><source>listening</source><translation>监听中</translation></message>
<message><source>connected</source><translation>已连接</translation></message>
<message><source>open</source><translation>已打开</translation></message>
<message><source>failed, retrying</source><translation>失败，正在重试</translation></message>
<message><source>trying these settings</source><translation>正在尝试这些设置</translation></message>
<message><source>%1 connected</source><translation>%1 个已连接</translation></message>
<message><source>Device: %1</source><translation>设备：%1</translation></message>
<message><source>More warnings in this file: %1.</source><translation>此文件中的其他警告：%1。</translation></message>
<message><source>&amp;New</source><translation>新建(&amp;N)</translation></message>
<message><source>&amp;Open…</source><translation>打开(&amp;O)…</translation></message>
<message><source>Open &amp;Recent</source><translation>最近打开(&amp;R)</translation></message>
<message><source>&amp;Merge…</source><translation>合并(&amp;M)…</translation></message>
<message><source>&amp;Save</source><translation>保存(&amp;S)</translation></message>
<message><source>Save &amp;As…</source><translation>另存为(&amp;A)…</translation></message>
<message><source>&amp;Import Registers…</source><translation>导入寄存器(&amp;I)…</translation></message>
<message><source>&amp;Export Registers…</source><translation>导出寄存器(&amp;E)…</translation></message>
<message><source>Import File Registers…</source><translation>导入文件寄存器…</translation></message>
<message><source>Export File Registers…</source><translation>导出文件寄存器…</translation></message>
<message><source>Open &amp;Capture…</source><translation>打开抓包(&amp;C)…</translation></message>
<message><source>&amp;Print…</source><translation>打印(&amp;P)…</translation></message>
<message><source>Save as P&amp;DF…</source><translation>另存为 PDF(&amp;D)…</translation></message>
<message><source>Configurations (*.xml *.XML)</source><translation>配置 (*.xml *.XML)</translation></message>
<message><source>Register maps (*.csv *.CSV *.tsv *.txt *.xlsx *.xlsm *.xls *.ods *.yaml *.yml *.mbmap *.json *.mbc)</source><translation>寄存器映射表 (*.csv *.CSV *.tsv *.txt *.xlsx *.xlsm *.xls *.ods *.yaml *.yml *.mbmap *.json *.mbc)</translation></message>
<message><source>Captures and logs (*.pcap *.pcapng *.cap *.log *.txt)</source><translation>抓包和日志 (*.pcap *.pcapng *.cap *.log *.txt)</translation></message>
<message><source>PDF (*.pdf)</source><translation>PDF (*.pdf)</translation></message>
<message><source>Register lists (*.csv)</source><translation>寄存器列表 (*.csv)</translation></message>
<message><source>Excel workbooks (*.xlsx)</source><translation>Excel 工作簿 (*.xlsx)</translation></message>
<message><source>Unsaved Changes</source><translation>未保存的更改</translation></message>
<message><source>Save the changes to this configuration?</source><translation>是否保存对此配置的更改？</translation></message>
<message><source>Discard the changes that were not applied?</source><translation>是否放弃未应用的更改？</translation></message>
<message><source>Changes on these pages are not applied and would be lost: %1.</source><translation>以下页面上的更改尚未应用，将会丢失：%1。</translation></message>
<message><source>Staged values that have not been sent and would be lost: %1.</source><translation>尚未发送且将会丢失的暂存值：%1。</translation></message>
<message><source>Open Configuration</source><translation>打开配置</translation></message>
<message><source>Opened %1</source><translation>已打开 %1</translation></message>
<message><source>Merge Configuration</source><translation>合并配置</translation></message>
<message><source>Merge</source><translation>合并</translation></message>
<message><source>Merged %1</source><translation>已合并 %1</translation></message>
<message><source>Save Configuration</source><translation>保存配置</translation></message>
<message><source>Saved %1, without the unapplied changes on: %2</source><translation>已保存 %1，但不含以下页面上未应用的更改：%2</translation></message>
<message><source>Import Registers</source><translation>导入寄存器</translation></message>
<message><source>Open Capture</source><translation>打开抓包</translation></message>
<message><source>Export Registers</source><translation>导出寄存器</translation></message>
<message><source>Exported to %1.</source><translation>已导出到 %1。</translation></message>
<message><source>Registers with a value: %1 of %2.</source><translation>有值的寄存器：%1 个，共 %2 个。</translation></message>
<message><source>Values that are old, from the last successful read: %1.</source><translation>来自上次成功读取的旧值：%1。</translation></message>
<message><source>Values from the configuration, not from the device: %1.</source><translation>来自配置而非设备的值：%1。</translation></message>
<message><source>Go to a register table or a quick view to print it.</source><translation>请转到寄存器表或快速查看后再打印。</translation></message>
<message><source>Printed.</source><translation>已打印。</translation></message>
<message><source>Save as PDF</source><translation>另存为 PDF</translation></message>
<message><source>Page in %1</source><translation>“%1”中的页面</translation></message>
<message><source>Setting on %1</source><translation>“%1”页的设置</translation></message>
<message><source>Menu %1</source><translation>“%1”菜单</translation></message>
<message><source>Register of %1, %2</source><translation>%1 的寄存器，%2</translation></message>
<message><source>What it is</source><translation>类别</translation></message>
<message><source>Find a page, a setting, a command or a register</source><translation>查找页面、设置、命令或寄存器</translation></message>
<message><source>What was found</source><translation>查找结果</translation></message>
<message><source>More</source><translation>更多</translation></message>
<message><source>Show the settings that are rarely needed</source><translation>显示不常用的设置</translation></message>
<message><source>Apply</source><translation>应用</translation></message>
<message><source>That setting does not apply in this mode, or with the other settings here.</source><translation>该设置在此模式下或在此处的其他设置下不适用。</translation></message>
<message><source>Unapplied changes wait for: %1</source><translation>以下各项有待应用的更改：%1</translation></message>
<message><source>Coilbox Help</source><translation>Coilbox 帮助</translation></message>
<message><source>Search the help (Ctrl+F)</source><translation>搜索帮助 (Ctrl+F)</translation></message>
<message><source>part of the register above</source><translation>上方寄存器的一部分</translation></message>
<message><source>a title or comment</source><translation>标题或注释</translation></message>
<message><source>words %1</source><translation>字地址 %1</translation></message>
<message><source>scale in %1</source><translation>比例位于 %1</translation></message>
<message><source>%1 times</source><translation>%1 个</translation></message>
<message><source>Row</source><translation>行</translation></message>
<message><source>Becomes</source><translation>导入为</translation></message>
<message><source>Column %1</source><translation>第 %1 列</translation></message>
<message><source>Confirm</source><translation>确认</translation></message>
<message><source>Order</source><translation>顺序</translation></message>
<message><source>Coils</source><translation>线圈</translation></message>
<message><source>Discrete inputs</source><translation>离散输入</translation></message>
<message><source>Input registers</source><translation>输入寄存器</translation></message>
<message><source>Holding registers</source><translation>保持寄存器</translation></message>
<message><source>Message (from 0)</source><translation>报文（从 0 起）</translation></message>
<message><source>One-based (from 1)</source><translation>序号（从 1 起）</translation></message>
<message><source>Modicon (40001)</source><translation>Modicon (40001)</translation></message>
<message><source>Model (mapping)</source><translation>模型（映射）</translation></message>
<message><source>Multiplies</source><translation>相乘</translation></message>
<message><source>Divides</source><translation>相除</translation></message>
<message><source>Use This Answer</source><translation>采用此答案</translation></message>
<message><source>Values under each answer</source><translation>各答案下的值</translation></message>
<message><source>Back to the Rows</source><translation>返回行列表</translation></message>
<message><source>Reading %1 addresses. Nothing is written.</source><translation>正在读取 %1 个地址。不会写入任何内容。</translation></message>
<message><source>The first answer gives the most plausible values. Compare one with the device's display.</source><translation>第一个答案得出的值最合理。请将其中一个值与设备上的显示进行核对。</translation></message>
<message><source>The values do not single out one answer. Compare them with the device's display, and select a row.</source><translation>根据这些值无法确定唯一答案。请与设备上的显示进行核对，然后选择一行。</translation></message>
<message><source>By reference</source><translation>按地址编号</translation></message>
<message><source>refused</source><translation>被拒绝</translation></message>
<message><source>Readings as each type</source><translation>按各类型解读的值</translation></message>
<message><source>Matches</source><translation>匹配项</translation></message>
<message><source>what the device's display shows, such as 230.4</source><translation>设备上显示的值，如 230.4</translation></message>
<message><source>Find a value</source><translation>查找数值</translation></message>
<message><source>Find out a register's type, byte order and scale</source><translation>查明寄存器的类型、字节序和比例</translation></message>
<message><source>Select an input or holding register.</source><translation>请选择输入寄存器或保持寄存器。</translation></message>
<message><source>%1 has not been read yet.</source><translation>%1 尚未读取。</translation></message>
<message><source>From %1 on, as read at %2. Click a reading to apply it.</source><translation>从 %1 起，读取于 %2。单击一种解读即可应用。</translation></message>
<message><source>From %1 on. Click a reading to apply it.</source><translation>从 %1 起。单击一种解读即可应用。</translation></message>
<message><source>Nothing has been read yet. Press Poll first.</source><translation>尚未读取任何内容。请先按“轮询”。</translation></message>
<message><source>Nothing that was read comes within 2% of that. Enter searches again.</source><translation>已读取的值中，没有与该值相差在 2% 以内的。按 Enter 重新搜索。</translation></message>
<message><source>The likeliest comes first. Click one to apply it.</source><translation>最可能的排在最前。单击一项即可应用。</translation></message>
<message><source>Learn registers</source><translation>学习寄存器</translation></message>
<message><source>Response to %1</source><translation>对 %1 的响应</translation></message>
<message><source>No response to %1</source><translation>对 %1 无响应</translation></message>
<message><source>Request</source><translation>请求</translation></message>
<message><source>Response</source><translation>响应</translation></message>
<message><source>Discarded</source><translation>已丢弃</translation></message>
<message><source>No response</source><translation>无响应</translation></message>
<message><source>Raw</source><translation>原始</translation></message>
<message><source>Fatal</source><translation>致命</translation></message>
<message><source>Error</source><translation>错误</translation></message>
<message><source>Warning</source><translation>警告</translation></message>
<message><source>Info</source><translation>信息</translation></message>
<message><source>Message (the log is paused)</source><translation>报文（日志已暂停）</translation></message>
<message><source>Message (the log is filtered)</source><translation>报文（日志已筛选）</translation></message>
<message><source>No.</source><translation>序号</translation></message>
<message><source>Time</source><translation>时间</translation></message>
<message><source>Peer</source><translation>对端</translation></message>
<message><source>Message</source><translation>报文</translation></message>
<message><source>Running without the unapplied changes on: %1</source><translation>正在运行，但不含以下页面上未应用的更改：%1</translation></message>
<message><source>&amp;File</source><translation>文件(&amp;F)</translation></message>
<message><source>E&amp;xit</source><translation>退出(&amp;X)</translation></message>
<message><source>&amp;Edit</source><translation>编辑(&amp;E)</translation></message>
<message><source>&amp;Run</source><translation>运行(&amp;R)</translation></message>
<message><source>&amp;View</source><translation>视图(&amp;V)</translation></message>
<message><source>Find &amp;Anything…</source><translation>全局查找(&amp;A)…</translation></message>
<message><source>&amp;Next Page</source><translation>下一页(&amp;N)</translation></message>
<message><source>&amp;Previous Page</source><translation>上一页(&amp;P)</translation></message>
<message><source>Page in Its Own &amp;Window</source><translation>在独立窗口中显示页面(&amp;W)</translation></message>
<message><source>&amp;File Columns</source><translation>文件列(&amp;F)</translation></message>
<message><source>&amp;Columns</source><translation>列(&amp;C)</translation></message>
<message><source>&amp;Log Under the Page</source><translation>在页面下方显示日志(&amp;L)</translation></message>
<message><source>&amp;Tooltips</source><translation>工具提示(&amp;T)</translation></message>
<message><source>T&amp;heme</source><translation>主题(&amp;H)</translation></message>
<message><source>As the &amp;Desktop</source><translation>跟随桌面(&amp;D)</translation></message>
<message><source>&amp;Light</source><translation>浅色(&amp;L)</translation></message>
<message><source>D&amp;ark</source><translation>深色(&amp;A)</translation></message>
<message><source>Lan&amp;guage</source><translation>语言(&amp;G)</translation></message>
<message><source>The language changes when Coilbox starts again. German and Chinese are model-translated and unreviewed.</source><translation>语言将在 Coilbox 重新启动后更改。德语和中文由 AI 模型翻译，未经审校。</translation></message>
<message><source>As the &amp;System</source><translation>跟随系统(&amp;S)</translation></message>
<message><source>&amp;Help</source><translation>帮助(&amp;H)</translation></message>
<message><source>Help for This &amp;Page</source><translation>本页帮助(&amp;P)</translation></message>
<message><source>Help for the &amp;Error</source><translation>错误帮助(&amp;E)</translation></message>
<message><source>Tooltip of This &amp;Field</source><translation>此字段的工具提示(&amp;F)</translation></message>
<message><source>&amp;About</source><translation>关于(&amp;A)</translation></message>
<message><source>About Coilbox</source><translation>关于 Coilbox</translation></message>
<message><source>Coilbox %1
Modbus master, slave simulator and traffic monitor.
The source is under the MIT licence. This program links QCustomPlot, and is therefore under GPL-3.0.
Built with Qt %2.</source><translation>Coilbox %1
Modbus 主站、从站模拟器和通信监视器。
源代码采用 MIT 许可证。本程序链接了 QCustomPlot，因此适用 GPL-3.0。
使用 Qt %2 构建。</translation></message>
<message><source>Untitled</source><translation>未命名</translation></message>
<message><source>Scripts can control this window</source><translation>脚本可以控制此窗口</translation></message>
<message><source>Error Help</source><translation>错误帮助</translation></message>
<message><source>Causes and remedies (F4)</source><translation>原因与解决办法 (F4)</translation></message>
<message><source>This slave is already %1, with %2 registers. If they are from another model's map, they show wrong values.</source><translation>此从站已作为 %1 存在，有 %2 个寄存器。如果这些寄存器来自其他型号的映射表，显示的值会是错误的。</translation></message>
<message><source>Replace Them</source><translation>替换它们</translation></message>
<message><source>Keep Them and Add the Rest</source><translation>保留并添加其余</translation></message>
<message><source>The settings have changed since, so nothing was done.</source><translation>此后设置已更改，因此未执行任何操作。</translation></message>
<message><source>Done: %1. Ctrl+Z takes it back.</source><translation>已完成：%1。按 Ctrl+Z 可撤销。</translation></message>
<message><source>Further values outside their limits: %1.</source><translation>其他超出限值的值：%1。</translation></message>
<message><source>simulated on %1</source><translation>在 %1 上模拟</translation></message>
<message><source>%1: %2, slave %3</source><translation>%1：%2，从站 %3</translation></message>
<message><source>Connection: %1</source><translation>连接：%1</translation></message>
<message><source>Printed: %1</source><translation>打印时间：%1</translation></message>
<message><source>ID</source><translation>ID</translation></message>
<message><source>Connection</source><translation>连接</translation></message>
<message><source>Timeout ms</source><translation>超时 ms</translation></message>
<message><source>Interval ms</source><translation>间隔 ms</translation></message>
<message><source>Errors</source><translation>错误</translation></message>
<message><source>Last ms</source><translation>最近 ms</translation></message>
<message><source>Edit devices</source><translation>编辑设备</translation></message>
<message><source>offline</source><translation>离线</translation></message>
<message><source>idle</source><translation>空闲</translation></message>
<message><source>refusing</source><translation>拒绝请求</translation></message>
<message><source>responding</source><translation>有响应</translation></message>
<message><source>errors</source><translation>有错误</translation></message>
<message><source>silent</source><translation>无响应</translation></message>
<message><source>backing off</source><translation>退避中</translation></message>
<message><source>polling stopped</source><translation>轮询已停止</translation></message>
<message><source>It takes about %1 ms to respond. The other devices on its line (%2) wait about %3 ms for it in each pass. Give it a longer Interval under Polling.</source><translation>它的响应约需 %1 ms。同一线路上的其他设备（%2）每个轮次要为它等待约 %3 ms。请在“轮询”中为它设置更长的“间隔”。</translation></message>
<message><source>stopped</source><translation>已停止</translation></message>
<message><source>slow</source><translation>缓慢</translation></message>
<message><source>%1 devices: %2</source><translation>%1 台设备：%2</translation></message>
<message><source>Start Polling</source><translation>开始轮询</translation></message>
<message><source>Reset Counters</source><translation>重置计数器</translation></message>
<message><source>Write…</source><translation>写入…</translation></message>
<message><source>The first address.</source><translation>起始地址。</translation></message>
<message><source>Change the quick view</source><translation>更改快速查看</translation></message>
<message><source>Polls: %1. Valid: %2.</source><translation>轮询次数：%1。有效：%2。</translation></message>
<message><source>The simulated memory. A dash is an address that the device does not have.</source><translation>模拟的存储区。短横线表示设备没有该地址。</translation></message>
<message><source>Showing what the masters read and write.</source><translation>正在显示主站读取和写入的内容。</translation></message>
<message><source>Not polling.</source><translation>未在轮询。</translation></message>
<message><source>Wrote %1 to %2.</source><translation>已将 %1 写入 %2。</translation></message>
<message><source>Coilbox ended with unsaved changes to %1, last made at %2.</source><translation>Coilbox 退出时，%1 有未保存的更改，最后更改于 %2。</translation></message>
<message><source>a new configuration</source><translation>新配置</translation></message>
<message><source>Recover</source><translation>恢复</translation></message>
<message><source>Ask Next Time</source><translation>下次再问</translation></message>
<message><source>Discard</source><translation>放弃</translation></message>
<message><source>Register value %1 at %2</source><translation>寄存器值 %1，时间 %2</translation></message>
<message><source>%1 not written</source><translation>%1 个未写入</translation></message>
<message><source>%1 not good</source><translation>%1 个不正常</translation></message>
<message><source>No group</source><translation>未分组</translation></message>
<message><source>Address as its device counts</source><translation>按所属设备计数方式的地址</translation></message>
<message><source>Edit registers</source><translation>编辑寄存器</translation></message>
<message><source>Registers</source><translation>寄存器</translation></message>
<message><source>What column %1 holds</source><translation>第 %1 列的内容</translation></message>
<message><source>(not used)</source><translation>（不使用）</translation></message>
<message><source>Has an error</source><translation>有错误</translation></message>
<message><source>Has unapplied changes</source><translation>有未应用的更改</translation></message>
<message><source>Help</source><translation>帮助</translation></message>
<message><source>Help for this page (F1)</source><translation>本页帮助 (F1)</translation></message>
<message><source>Put back into the main window</source><translation>放回主窗口</translation></message>
<message><source>Open in a window of its own</source><translation>在独立窗口中打开</translation></message>
<message><source>Pages</source><translation>页面</translation></message>
<message><source>Devices and their health</source><translation>设备及其状况</translation></message>
<message><source>%1 more…</source><translation>还有 %1 个…</translation></message>
<message><source>Stopped, because the password of %1 would now go to a slave that has not had it. Press Run or Poll to write it there.</source><translation>已停止，因为 %1 的密码现在会发往此前未收到过该密码的从站。按“运行”或“轮询”即会将密码写入该从站。</translation></message>
<message><source>The slave starts with the saved values. It can serve the %1 values that were last polled instead; registers that were never read stay as they are.</source><translation>从站以保存值启动。也可改为提供最近轮询到的 %1 个值；从未读取过的寄存器保持不变。</translation></message>
<message><source>Serve the Polled Values</source><translation>提供轮询到的值</translation></message>
<message><source>Serve the polled values</source><translation>提供轮询到的值</translation></message>
<message><source>The polled values are now the saved ones. Ctrl+Z takes that back.</source><translation>轮询到的值现已成为保存值。按 Ctrl+Z 可撤销。</translation></message>
<message><source>Formulas that no longer work (%1): %2</source><translation>已失效的公式（%1）：%2</translation></message>
<message><source>Undo</source><translation>撤销</translation></message>
<message><source>By name, table, address, type, unit or group</source><translation>按名称、表、地址、类型、单位或分组</translation></message>
<message><source>Devices shown</source><translation>显示的设备</translation></message>
<message><source>All devices</source><translation>所有设备</translation></message>
<message><source>Side by side</source><translation>并排</translation></message>
<message><source>Gather each group under a heading, which folds it when clicked</source><translation>将每个分组归到一个标题下，单击标题可折叠</translation></message>
<message><source>Devices side by side</source><translation>设备并排显示</translation></message>
<message><source>Fold All Groups</source><translation>折叠所有分组</translation></message>
<message><source>Unfold All Groups</source><translation>展开所有分组</translation></message>
<message><source>%1 registers</source><translation>%1 个寄存器</translation></message>
<message><source>%1 of %2 registers</source><translation>%1 / %2 个寄存器</translation></message>
<message><source>Groups</source><translation>分组</translation></message>
<message><source>Change what polling writes</source><translation>更改轮询写入的内容</translation></message>
<message><source>a number</source><translation>数字</translation></message>
<message><source>a number from 0 up</source><translation>不小于 0 的数字</translation></message>
<message><source>The list of alarms and the trend show it.</source><translation>显示在报警列表和趋势中。</translation></message>
<message><source>A rule that is off is kept, and does nothing.</source><translation>已关闭的规则会保留，但不起作用。</translation></message>
<message><source>The one that is watched, and whose registers the formula names.</source><translation>被监测的设备，公式中引用的是它的寄存器。</translation></message>
<message><source>What raises the alarm.</source><translation>触发报警的条件。</translation></message>
<message><source>The formula is true</source><translation>公式为真</translation></message>
<message><source>The value is above the limit</source><translation>值高于限值</translation></message>
<message><source>The value is below the limit</source><translation>值低于限值</translation></message>
<message><source>A register, such as {Level}, or any formula. True means other than 0.</source><translation>寄存器（如 {Level}）或任意公式。非 0 即为真。</translation></message>
<message><source>Limit</source><translation>限值</translation></message>
<message><source>A shown value.</source><translation>以显示值计。</translation></message>
<message><source>Hysteresis</source><translation>回差</translation></message>
<message><source>How far the value must come back past the limit for the alarm to go.</source><translation>值须从限值回退多少，报警才会消除。</translation></message>
<message><source>Delay</source><translation>延时</translation></message>
<message><source>How long the condition must last before the alarm comes.</source><translation>条件须持续多久才触发报警。</translation></message>
<message><source>Timing and evidence</source><translation>时间与现场数据</translation></message>
<message><source>Clear delay</source><translation>消除延时</translation></message>
<message><source>How long the condition must be over before the alarm goes.</source><translation>条件须结束多久，报警才会消除。</translation></message>
<message><source>Keep traffic and values</source><translation>保留通信数据和数值</translation></message>
<message><source>Save the minute before the alarm and the minute after in files.</source><translation>将报警前后各一分钟的数据保存到文件。</translation></message>
<message><source>Custom command</source><translation>自定义命令</translation></message>
<message><source>Raw data</source><translation>原始数据</translation></message>
<message><source>Sub-function</source><translation>子功能码</translation></message>
<message><source>The diagnostic to run.</source><translation>要执行的诊断。</translation></message>
<message><source>a group's file, address or count</source><translation>组的文件、地址或数量</translation></message>
<message><source>%1 to %2</source><translation>%1 至 %2</translation></message>
<message><source>FILE:ADDRESS:COUNT or FILE:ADDRESS=VALUES</source><translation>FILE:ADDRESS:COUNT 或 FILE:ADDRESS=VALUES</translation></message>
<message><source>groups in a command</source><translation>一条命令中的组</translation></message>
<message><source>A standard function, any function with your own data, or bytes sent as they are.</source><translation>标准功能码、带自定义数据的任意功能码，或按原样发送的字节。</translation></message>
<message><source>Needed only to save the command.</source><translation>仅在保存命令时需要。</translation></message>
<message><source>What the command is for.</source><translation>命令的用途。</translation></message>
<message><source>Whose interface and 32/64-bit settings the command uses.</source><translation>命令使用哪台设备的接口和 32/64 位设置。</translation></message>
<message><source>The slave to ask. On a serial line, 0 is a broadcast.</source><translation>请求的目标从站。在串行线路上，0 表示广播。</translation></message>
<message><source>The function code, in decimal.</source><translation>功能码，十进制。</translation></message>
<message><source>The first address, as it is sent.</source><translation>起始地址，即实际发送的地址。</translation></message>
<message><source>How many values to read, whatever their size.</source><translation>要读取的值的个数，与值的大小无关。</translation></message>
<message><source>Write address</source><translation>写入地址</translation></message>
<message><source>The first message address to write.</source><translation>要写入的起始报文地址。</translation></message>
<message><source>The type of the values.</source><translation>值的类型。</translation></message>
<message><source>The values to write, separated by spaces. Coils take 0 and 1.</source><translation>要写入的值，以空格分隔。线圈取 0 或 1。</translation></message>
<message><source>AND mask</source><translation>AND 掩码</translation></message>
<message><source>The bits to keep.</source><translation>要保留的位。</translation></message>
<message><source>OR mask</source><translation>OR 掩码</translation></message>
<message><source>The new state of the bits that are not kept.</source><translation>不保留的位的新状态。</translation></message>
<message><source>Each group is a run of records in one file.</source><translation>每组是一个文件中的一段连续记录。</translation></message>
<message><source>A category of objects, or one specific object.</source><translation>某一类对象，或某个特定对象。</translation></message>
<message><source>Basic</source><translation>基本</translation></message>
<message><source>Regular</source><translation>常规</translation></message>
<message><source>Extended</source><translation>扩展</translation></message>
<message><source>Specific</source><translation>特定</translation></message>
<message><source>First object ID</source><translation>起始对象 ID</translation></message>
<message><source>The first object to read, or the only one.</source><translation>要读取的第一个对象，或唯一的对象。</translation></message>
<message><source>Data (hex)</source><translation>数据（十六进制）</translation></message>
<message><source>Type or paste hex bytes. Diagnostics send 00 00 when this is empty.</source><translation>输入或粘贴十六进制字节。留空时，诊断会发送 00 00。</translation></message>
<message><source>some text</source><translation>非空文本</translation></message>
<message><source>data bits</source><translation>数据位</translation></message>
<message><source>8, unless the packets are ASCII</source><translation>8（数据包为 ASCII 时除外）</translation></message>
<message><source>master, unless the interface is a TCP or TLS socket</source><translation>master（接口为 TCP 或 TLS 套接字时除外）</translation></message>
<message><source>master, for an interface with standby hosts or one that disconnects</source><translation>master（接口有备用主机或会断开连接时）</translation></message>
<message><source>ca, cert, key, fingerprint and write-roles need the interface type tls</source><translation>ca、cert、key、fingerprint 和 write-roles 要求接口类型为 tls</translation></message>
<message><source>the side that listens, and any that has a key, needs a certificate (cert)</source><translation>监听的一方以及任何有私钥的一方都需要证书 (cert)</translation></message>
<message><source>write-roles is for an interface to masters that verifies them by ca or fingerprint</source><translation>write-roles 仅用于连主站且通过 ca 或 fingerprint 验证主站的接口</translation></message>
<message><source>a master verifies its slave, by ca or fingerprint</source><translation>主站须通过 ca 或 fingerprint 验证其从站</translation></message>
<message><source>RTU packets</source><translation>RTU 数据包</translation></message>
<message><source>ASCII packets</source><translation>ASCII 数据包</translation></message>
<message><source>TCP packets</source><translation>TCP 数据包</translation></message>
<message><source>opened by the slave</source><translation>由从站发起</translation></message>
<message><source>opened by the slave as %1</source><translation>由从站以 %1 发起</translation></message>
<message><source>the configuration</source><translation>配置</translation></message>
<message><source>slave IDs</source><translation>从站 ID</translation></message>
<message><source>numbers from 0 to 255 and ranges, such as 1-10,15</source><translation>0 至 255 的数字和范围，如 1-10,15</translation></message>
<message><source>fault</source><translation>故障</translation></message>
<message><source>faults</source><translation>故障</translation></message>
<message><source>fault name</source><translation>故障名称</translation></message>
<message><source>the first address</source><translation>起始地址</translation></message>
<message><source>at most the last</source><translation>不大于结束地址的值</translation></message>
<message><source>device</source><translation>设备</translation></message>
<message><source>devices</source><translation>设备</translation></message>
<message><source>device name</source><translation>设备名称</translation></message>
<message><source>command</source><translation>命令</translation></message>
<message><source>commands</source><translation>命令</translation></message>
<message><source>command name</source><translation>命令名称</translation></message>
<message><source>interface</source><translation>接口</translation></message>
<message><source>interfaces</source><translation>接口</translation></message>
<message><source>interface name</source><translation>接口名称</translation></message>
<message><source>interface to a slave</source><translation>连从站的接口</translation></message>
<message><source>interface to masters</source><translation>连主站的接口</translation></message>
<message><source>alarm</source><translation>报警</translation></message>
<message><source>alarms</source><translation>报警</translation></message>
<message><source>alarm name</source><translation>报警名称</translation></message>
<message><source>a register or a formula, such as {Level}</source><translation>寄存器或公式，如 {Level}</translation></message>
<message><source>quick view</source><translation>快速查看</translation></message>
<message><source>quick views</source><translation>快速查看</translation></message>
<message><source>quick view name</source><translation>快速查看名称</translation></message>
<message><source>traces</source><translation>曲线</translation></message>
<message><source>dashboard items</source><translation>仪表板元件</translation></message>
<message><source>formulas</source><translation>公式</translation></message>
<message><source>one that no other interface on %1 has</source><translation>%1 上其他接口均未使用的值</translation></message>
<message><source>The model address of the table's message address 0.</source><translation>该表的报文地址 0 所对应的模型地址。</translation></message>
<message><source>How many message addresses the table has. 0 turns it off.</source><translation>该表的报文地址个数。0 表示停用该表。</translation></message>
<message><source>as in General</source><translation>同“常规”</translation></message>
<message><source>As in General</source><translation>同“常规”</translation></message>
<message><source>What the device is called here.</source><translation>设备在此处的名称。</translation></message>
<message><source>The slave address or unit identifier. A simulated device with ID 0 takes every request.</source><translation>从站地址或单元标识符。ID 为 0 的模拟设备接受所有请求。</translation></message>
<message><source>Reached through</source><translation>访问接口</translation></message>
<message><source>The interface to the real device.</source><translation>连接真实设备的接口。</translation></message>
<message><source>Served on</source><translation>服务接口</translation></message>
<message><source>The interface on which masters find this device.</source><translation>主站访问此设备所用的接口。</translation></message>
<message><source>Offline</source><translation>离线</translation></message>
<message><source>The simulated device answers nothing, as if it were switched off.</source><translation>模拟设备不作任何响应，如同已关机。</translation></message>
<message><source>Addresses count from 1</source><translation>地址从 1 起算</translation></message>
<message><source>Type and show addresses one above the message address, as many manuals do.</source><translation>输入和显示的地址比报文地址大 1，与许多手册的写法一致。</translation></message>
<message><source>Response timeout</source><translation>响应超时</translation></message>
<message><source>For this device. Empty for the general one.</source><translation>用于此设备。留空则使用常规设置。</translation></message>
<message><source>Only for this device</source><translation>仅用于此设备</translation></message>
<message><source>Read retries</source><translation>读取重试次数</translation></message>
<message><source>For this device. Empty for the general number.</source><translation>用于此设备。留空则使用常规设置的次数。</translation></message>
<message><source>Request delay</source><translation>请求延时</translation></message>
<message><source>The pause between this device's response and the next request to it. Empty for the general one.</source><translation>此设备响应之后到向其发出下一个请求之间的停顿。留空则使用常规设置。</translation></message>
<message><source>Strict checking</source><translation>严格检查</translation></message>
<message><source>For this device's messages.</source><translation>用于此设备的报文。</translation></message>
<message><source>Use write-single functions</source><translation>使用单个写入功能码</translation></message>
<message><source>Write to this device with functions 5 and 6.</source><translation>使用功能码 5 和 6 写入此设备。</translation></message>
<message><source>Password</source><translation>密码</translation></message>
<message><source>Hex bytes to write after each connect. Empty for none. Saved as plain text.</source><translation>每次连接后要写入的十六进制字节。留空表示无。以明文保存。</translation></message>
<message><source>Login</source><translation>登录</translation></message>
<message><source>Password address</source><translation>密码地址</translation></message>
<message><source>The message address of the password's first holding register.</source><translation>密码的第一个保持寄存器的报文地址。</translation></message>
<message><source>Password function</source><translation>密码功能码</translation></message>
<message><source>A password of more than two bytes always uses function 16.</source><translation>超过两个字节的密码始终使用功能码 16。</translation></message>
<message><source>16 Write Multiple Registers</source><translation>16 写多个寄存器</translation></message>
<message><source>6 Write Single Register</source><translation>6 写单个寄存器</translation></message>
<message><source>Preset</source><translation>预设</translation></message>
<message><source>A common way to number the four tables.</source><translation>四个表的常见编号方式。</translation></message>
<message><source>Six-digit (400001)</source><translation>六位 (400001)</translation></message>
<message><source>Five-digit (40001)</source><translation>五位 (40001)</translation></message>
<message><source>Modsak's default (overlaid, from 0)</source><translation>Modsak 默认（重叠，从 0 起）</translation></message>
<message><source>Custom</source><translation>自定义</translation></message>
<message><source>Tables</source><translation>表</translation></message>
<message><source>Holding registers: base</source><translation>保持寄存器：基址</translation></message>
<message><source>Holding registers: addresses</source><translation>保持寄存器：地址数</translation></message>
<message><source>Input registers: base</source><translation>输入寄存器：基址</translation></message>
<message><source>Input registers: addresses</source><translation>输入寄存器：地址数</translation></message>
<message><source>Coils: base</source><translation>线圈：基址</translation></message>
<message><source>Coils: addresses</source><translation>线圈：地址数</translation></message>
<message><source>Discrete inputs: base</source><translation>离散输入：基址</translation></message>
<message><source>Discrete inputs: addresses</source><translation>离散输入：地址数</translation></message>
<message><source>Swap bytes</source><translation>交换字节</translation></message>
<message><source>The first eight bits of a register are its low byte instead of its high byte.</source><translation>寄存器的前八位是其低字节，而不是高字节。</translation></message>
<message><source>Bits overlaid on wider registers</source><translation>重叠在较宽寄存器上的位</translation></message>
<message><source>Reverse bits</source><translation>反转位序</translation></message>
<message><source>Bits count from the most significant one of each byte.</source><translation>位从每个字节的最高位起算。</translation></message>
<message><source>Exception status register</source><translation>异常状态寄存器</translation></message>
<message><source>The model address that function 7 reads. Empty for none.</source><translation>功能码 7 读取的模型地址。留空表示无。</translation></message>
<message><source>Special registers</source><translation>特殊寄存器</translation></message>
<message><source>Diagnostic register</source><translation>诊断寄存器</translation></message>
<message><source>The model address that function 8, sub-function 2 reads. Empty for none.</source><translation>功能码 8 的子功能码 2 读取的模型地址。留空表示无。</translation></message>
<message><source>A common way to transfer wide values.</source><translation>传输多字值的常见方式。</translation></message>
<message><source>Standard (high word first)</source><translation>标准（高字在前）</translation></message>
<message><source>Modicon (low word first)</source><translation>Modicon（低字在前）</translation></message>
<message><source>Enron / Daniel</source><translation>Enron / Daniel</translation></message>
<message><source>Wide values</source><translation>多字值</translation></message>
<message><source>Register size</source><translation>寄存器大小</translation></message>
<message><source>What one address holds: a word, a byte, or one value of any size.</source><translation>一个地址存放的内容：一个字、一个字节，或一个任意大小的值。</translation></message>
<message><source>Standard</source><translation>标准</translation></message>
<message><source>Byte mode</source><translation>字节模式</translation></message>
<message><source>Variable, big-endian</source><translation>可变，大端</translation></message>
<message><source>Variable, little-endian</source><translation>可变，小端</translation></message>
<message><source>Little endian</source><translation>小端</translation></message>
<message><source>The least significant 16-bit word travels first.</source><translation>最低的 16 位字最先传输。</translation></message>
<message><source>Word registers</source><translation>按字编址</translation></message>
<message><source>A 32-bit value takes two addresses and a 64-bit value four. Off, each takes one.</source><translation>32 位值占两个地址，64 位值占四个。关闭时各占一个。</translation></message>
<message><source>Word count</source><translation>按字计数</translation></message>
<message><source>Requests count 16-bit words. Off, they count values.</source><translation>请求按 16 位字计数。关闭时按值计数。</translation></message>
<message><source>Whole values only</source><translation>仅限完整值</translation></message>
<message><source>The simulated device refuses to transfer part of a wide value.</source><translation>模拟设备拒绝传输多字值的一部分。</translation></message>
<message><source>Start a pass this often. 0 uses the pass delay instead.</source><translation>每隔这么长时间开始一个轮次。为 0 时改用轮次延时。</translation></message>
<message><source>Pace</source><translation>节奏</translation></message>
<message><source>Pass delay</source><translation>轮次延时</translation></message>
<message><source>The pause between the end of one pass and the start of the next.</source><translation>一个轮次结束到下一个轮次开始之间的停顿。</translation></message>
<message><source>Stale after</source><translation>过期时间</translation></message>
<message><source>A value turns stale when its next reading is overdue by this long. 0 for never.</source><translation>下一次读取逾期达到此时长后，值即变为过期。0 表示永不过期。</translation></message>
<message><source>Continue polling after an exception</source><translation>异常后继续轮询</translation></message>
<message><source>Off, an exception response stops the polling of this device.</source><translation>关闭时，异常响应会停止对此设备的轮询。</translation></message>
<message><source>Read after write</source><translation>写入后读取</translation></message>
<message><source>Read written registers back at once, to show what the device made of them.</source><translation>立即回读已写入的寄存器，以显示设备实际采用的值。</translation></message>
<message><source>Single values</source><translation>逐个值</translation></message>
<message><source>One value a request, instead of as many as fit.</source><translation>每个请求只含一个值，而不是尽量多含。</translation></message>
<message><source>Grouping</source><translation>请求合并</translation></message>
<message><source>Max registers</source><translation>最大寄存器数</translation></message>
<message><source>The largest count in one register request. 0 leaves it to the protocol's limits.</source><translation>单个寄存器请求的最大数量。0 表示以协议的上限为准。</translation></message>
<message><source>Read across gaps of</source><translation>读取可跨越间隙</translation></message>
<message><source>Undefined addresses that a read may cross to save a request. Some devices refuse them.</source><translation>为减少请求，一次读取可跨越的未定义地址数。有些设备会拒绝这些地址。</translation></message>
<message><source>addresses</source><translation>个地址</translation></message>
<message><source>Dummy request mode</source><translation>虚拟请求模式</translation></message>
<message><source>One request a table, from address 0, counting values of whatever size.</source><translation>每个表一个请求，从地址 0 开始，按值计数，不论值的大小。</translation></message>
<message><source>a register</source><translation>寄存器</translation></message>
<message><source>a device, a table and a message address, as in Meter: input 0</source><translation>设备、表和报文地址，如 Meter: input 0</translation></message>
<message><source>the address</source><translation>地址</translation></message>
<message><source>A further trace.</source><translation>另一条曲线。</translation></message>
<message><source>Show the quick views beside each other instead of as tabs.</source><translation>并排显示各快速查看，而不是显示为选项卡。</translation></message>
<message><source>How far back a live trend shows.</source><translation>实时趋势回溯显示的时长。</translation></message>
<message><source>What the view's tab says.</source><translation>视图选项卡上的文字。</translation></message>
<message><source>Through</source><translation>经由</translation></message>
<message><source>The device whose interface is used.</source><translation>使用哪个设备的接口。</translation></message>
<message><source>The slave ID.</source><translation>从站 ID。</translation></message>
<message><source>What is read.</source><translation>要读取的内容。</translation></message>
<message><source>The first one. In a file, the message address.</source><translation>起始地址。在文件中为报文地址。</translation></message>
<message><source>Length</source><translation>长度</translation></message>
<message><source>How many addresses.</source><translation>地址的个数。</translation></message>
<message><source>Every</source><translation>间隔</translation></message>
<message><source>The time from one reading to the next.</source><translation>两次读取之间的时间。</translation></message>
<message><source>Show as</source><translation>显示为</translation></message>
<message><source>How registers are shown and typed.</source><translation>寄存器的显示和输入方式。</translation></message>
<message><source>Unsigned</source><translation>无符号</translation></message>
<message><source>Signed</source><translation>有符号</translation></message>
<message><source>Binary</source><translation>二进制</translation></message>
<message><source>Unsigned 32</source><translation>无符号 32 位</translation></message>
<message><source>Signed 32</source><translation>有符号 32 位</translation></message>
<message><source>Float</source><translation>浮点</translation></message>
<message><source>Double</source><translation>双精度</translation></message>
<message><source>The order of a value's bytes, A being the most significant.</source><translation>值的字节顺序，A 为最高有效字节。</translation></message>
<message><source>How addresses are shown and typed.</source><translation>地址的显示和输入方式。</translation></message>
<message><source>One-based</source><translation>从 1 起</translation></message>
<message><source>Modicon</source><translation>Modicon</translation></message>
<message><source>Its device, table and message address, and for a bit field its mask: Meter: input 0.</source><translation>其设备、表和报文地址，位域还需加上掩码：Meter: input 0。</translation></message>
<message><source>What the item is.</source><translation>元件的种类。</translation></message>
<message><source>Lamp</source><translation>指示灯</translation></message>
<message><source>Switch</source><translation>开关</translation></message>
<message><source>Bar</source><translation>棒图</translation></message>
<message><source>Dial</source><translation>表盘</translation></message>
<message><source>Rectangle</source><translation>矩形</translation></message>
<message><source>Ellipse</source><translation>椭圆</translation></message>
<message><source>Image</source><translation>图片</translation></message>
<message><source>Item</source><translation>元件</translation></message>
<message><source>What the item shows.</source><translation>元件显示的内容。</translation></message>
<message><source>Second</source><translation>第二条</translation></message>
<message><source>Third</source><translation>第三条</translation></message>
<message><source>Fourth</source><translation>第四条</translation></message>
<message><source>Fifth</source><translation>第五条</translation></message>
<message><source>For an item with a register, empty gives the register's name.</source><translation>对于关联寄存器的元件，留空则显示寄存器的名称。</translation></message>
<message><source>From</source><translation>从</translation></message>
<message><source>The shown value at the start of the scale.</source><translation>刻度起点的显示值。</translation></message>
<message><source>To</source><translation>到</translation></message>
<message><source>The shown value at the end of the scale.</source><translation>刻度终点的显示值。</translation></message>
<message><source>Colour</source><translation>颜色</translation></message>
<message><source>Of the lamp, the bar, the arc or the shape.</source><translation>指示灯、棒图、圆弧或图形的颜色。</translation></message>
<message><source>Blue</source><translation>蓝色</translation></message>
<message><source>Orange</source><translation>橙色</translation></message>
<message><source>Green</source><translation>绿色</translation></message>
<message><source>Pink</source><translation>粉色</translation></message>
<message><source>Violet</source><translation>紫色</translation></message>
<message><source>Red</source><translation>红色</translation></message>
<message><source>Grey</source><translation>灰色</translation></message>
<message><source>A double-click lets a new value be typed and written.</source><translation>双击即可输入并写入新值。</translation></message>
<message><source>A PNG, JPEG or SVG file. A relative path starts at the configuration's folder.</source><translation>PNG、JPEG 或 SVG 文件。相对路径以配置所在的文件夹为起点。</translation></message>
<message><source>Left</source><translation>左</translation></message>
<message><source>From the dashboard's left edge.</source><translation>距仪表板左边缘的距离。</translation></message>
<message><source>Place</source><translation>位置</translation></message>
<message><source>Top</source><translation>上</translation></message>
<message><source>From the dashboard's top edge.</source><translation>距仪表板上边缘的距离。</translation></message>
<message><source>Width</source><translation>宽度</translation></message>
<message><source>A bar that is taller than wide stands upright.</source><translation>高度大于宽度的棒图会竖直显示。</translation></message>
<message><source>Height</source><translation>高度</translation></message>
<message><source>Text grows with it.</source><translation>文字随之放大。</translation></message>
<message><source>TCP socket</source><translation>TCP 套接字</translation></message>
<message><source>UDP socket</source><translation>UDP 套接字</translation></message>
<message><source>Serial</source><translation>串口</translation></message>
<message><source>Serial server (RFC 2217)</source><translation>串口服务器 (RFC 2217)</translation></message>
<message><source>TLS socket (Modbus/TCP Security)</source><translation>TLS 套接字 (Modbus/TCP Security)</translation></message>
<message><source>it must start with tcp://, tls://, udp://, serial: or rfc2217://</source><translation>必须以 tcp://、tls://、udp://、serial: 或 rfc2217:// 开头</translation></message>
<message><source>the port's name is missing</source><translation>缺少串口名称</translation></message>
<message><source>expected //HOST or //HOST:PORT, with a port up to 65535 and an IPv6 address in brackets</source><translation>应为 //HOST 或 //HOST:PORT，端口不超过 65535，IPv6 地址须放在方括号内</translation></message>
<message><source>RFC 2217 has no standard port, so it needs one</source><translation>RFC 2217 没有标准端口，因此必须指定端口</translation></message>
<message><source>master, since a listener connects to its tap</source><translation>master，因为监听方要主动连接其监听点</translation></message>
<message><source>a listener's interface</source><translation>监听方的接口</translation></message>
<message><source>a serial port, TCP or RFC 2217</source><translation>串口、TCP 或 RFC 2217</translation></message>
<message><source>delay of %1 ms</source><translation>延迟 %1 ms</translation></message>
<message><source>exception %1</source><translation>异常 %1</translation></message>
<message><source>bad checksum</source><translation>校验和错误</translation></message>
<message><source>response cut short</source><translation>响应被截断</translation></message>
<message><source>response split by %1 ms</source><translation>响应被拆分，间隔 %1 ms</translation></message>
<message><source>wrong slave ID</source><translation>从站 ID 错误</translation></message>
<message><source>wrong transaction id</source><translation>事务 ID 错误</translation></message>
<message><source>connection dropped</source><translation>连接被断开</translation></message>
<message><source>The log marks each fault with it.</source><translation>日志用它标记每次注入的故障。</translation></message>
<message><source>Empty for all.</source><translation>留空表示全部。</translation></message>
<message><source>Its code. Empty for all.</source><translation>其功能码。留空表示全部。</translation></message>
<message><source>First message address</source><translation>起始报文地址</translation></message>
<message><source>The request must touch the range. Empty for no limit.</source><translation>请求必须涉及此范围。留空表示不限。</translation></message>
<message><source>no limit</source><translation>不限</translation></message>
<message><source>Last message address</source><translation>结束报文地址</translation></message>
<message><source>With silence, an exception or a dropped connection, the request is not carried out.</source><translation>选择不响应、异常或断开连接时，请求不会被执行。</translation></message>
<message><source>Stay silent</source><translation>不响应</translation></message>
<message><source>Delay the response</source><translation>延迟响应</translation></message>
<message><source>Answer with an exception</source><translation>以异常响应</translation></message>
<message><source>Damage the checksum</source><translation>破坏校验和</translation></message>
<message><source>Cut the response short</source><translation>截断响应</translation></message>
<message><source>Split the response in two</source><translation>将响应拆成两段</translation></message>
<message><source>Give a wrong slave ID</source><translation>返回错误的从站 ID</translation></message>
<message><source>Give a wrong transaction id</source><translation>返回错误的事务 ID</translation></message>
<message><source>Drop the connection</source><translation>断开连接</translation></message>
<message><source>What happens</source><translation>故障行为</translation></message>
<message><source>Before the response, or between its two parts.</source><translation>在响应之前，或在响应的两段之间。</translation></message>
<message><source>Exception code</source><translation>异常码</translation></message>
<message><source>4 is a device failure, 6 a busy device.</source><translation>4 表示设备故障，6 表示设备忙。</translation></message>
<message><source>With 3, the third, sixth and so on of the requests picked.</source><translation>设为 3 时，即所选请求中的第 3 个、第 6 个，依此类推。</translation></message>
<message><source>Chance</source><translation>概率</translation></message>
<message><source>Drawn from the seed, so that a run can be repeated.</source><translation>根据随机种子抽取，因此运行结果可以重现。</translation></message>
<message><source>Which of the requests picked get the fault.</source><translation>对所选请求中的哪些注入故障。</translation></message>
<message><source>Always</source><translation>始终</translation></message>
<message><source>Every Nth time</source><translation>每 N 次</translation></message>
<message><source>By chance</source><translation>按概率</translation></message>
<message><source>bytes in a formula</source><translation>公式中的字节</translation></message>
<message><source>None</source><translation>无</translation></message>
<message><source>Warn</source><translation>警告</translation></message>
<message><source>A master asks, a slave answers, a monitor relays between the two and watches.</source><translation>主站发出请求，从站作出响应，监视则在两者之间转发并观察。</translation></message>
<message><source>Role and timing</source><translation>角色与时序</translation></message>
<message><source>The monitor</source><translation>监视方式</translation></message>
<message><source>Either sits between the masters and the slave, or is wired beside their line and never transmits.</source><translation>或串接在主站与从站之间，或并接在它们的线路上且从不发送。</translation></message>
<message><source>Relays</source><translation>转发</translation></message>
<message><source>Only listens</source><translation>仅监听</translation></message>
<message><source>Mirror</source><translation>镜像</translation></message>
<message><source>Serve the values that are heard, read-only, on the interface to masters.</source><translation>在面向主站的接口上以只读方式提供监听到的值。</translation></message>
<message><source>Mirror stale time</source><translation>镜像过期时间</translation></message>
<message><source>A value that has not been heard for this long is answered with exception 11.</source><translation>某个值在这么长时间内未被监听到，则以异常 11 响应。</translation></message>
<message><source>How long to wait for a response, beyond the time the bytes take on a serial line.</source><translation>等待响应的时间，不含字节在串行线路上的传输时间。</translation></message>
<message><source>How often a read without a valid response is repeated.</source><translation>读取未得到有效响应时的重试次数。</translation></message>
<message><source>Write retries</source><translation>写入重试次数</translation></message>
<message><source>How often an unconfirmed write is repeated. The device may then carry it out twice.</source><translation>写入未得到确认时的重试次数。设备可能因此执行两次写入。</translation></message>
<message><source>A pause between a response and the next request.</source><translation>响应与下一个请求之间的停顿。</translation></message>
<message><source>Response delay</source><translation>响应延迟</translation></message>
<message><source>A pause before each response, for masters that are slow to turn the line around.</source><translation>每次响应前的停顿，用于收发切换较慢的主站。</translation></message>
<message><source>Seed</source><translation>随机种子</translation></message>
<message><source>Random values and faults by chance are the same in each run with the same seed.</source><translation>种子相同时，每次运行的随机值和按概率注入的故障都相同。</translation></message>
<message><source>Max PDU size</source><translation>最大 PDU 长度</translation></message>
<message><source>The largest function code plus data that is sent or accepted. The standard's is 253.</source><translation>可发送或接受的功能码加数据的最大长度。标准规定为 253。</translation></message>
<message><source>bytes</source><translation>字节</translation></message>
<message><source>Protocol</source><translation>协议</translation></message>
<message><source>Check count limits</source><translation>检查数量上限</translation></message>
<message><source>Keep to the standard's counts, such as 125 registers or 2000 coils a read.</source><translation>遵守标准规定的数量，如每次读取 125 个寄存器或 2000 个线圈。</translation></message>
<message><source>Refuse messages that break the standard, even where their meaning is clear.</source><translation>拒绝违反标准的报文，即使其含义明确。</translation></message>
<message><source>Allow long messages</source><translation>允许长报文</translation></message>
<message><source>Ignore byte counts, so that a message can carry more than 255 data bytes.</source><translation>忽略字节数，使报文可携带超过 255 个数据字节。</translation></message>
<message><source>Write with functions 5 and 6 instead of 15 and 16.</source><translation>用功能码 5 和 6 写入，而不用 15 和 16。</translation></message>
<message><source>Window level</source><translation>窗口级别</translation></message>
<message><source>The Log page takes entries of this level and the more serious ones.</source><translation>“日志”页收录此级别及更严重的条目。</translation></message>
<message><source>Logging</source><translation>日志</translation></message>
<message><source>File level</source><translation>文件级别</translation></message>
<message><source>The log file takes entries of this level and the more serious ones.</source><translation>日志文件收录此级别及更严重的条目。</translation></message>
<message><source>File name</source><translation>文件名</translation></message>
<message><source>The log file. New entries are appended.</source><translation>日志文件。新条目追加在末尾。</translation></message>
<message><source>Maximum file size</source><translation>文件大小上限</translation></message>
<message><source>A larger file is renamed to .bak and a new one begun. 0 for no limit.</source><translation>文件超过此大小后改名为 .bak，并新建一个文件。0 表示不限。</translation></message>
<message><source>Trace raw data</source><translation>跟踪原始数据</translation></message>
<message><source>Log all bytes as they are sent and received.</source><translation>将收发的所有字节原样记入日志。</translation></message>
<message><source>Tracing</source><translation>跟踪</translation></message>
<message><source>Trace messages</source><translation>跟踪报文</translation></message>
<message><source>Log each request and response, decoded.</source><translation>将每个请求和响应解码后记入日志。</translation></message>
<message><source>Trace values read</source><translation>跟踪读取的值</translation></message>
<message><source>Log the value of each defined register that is read.</source><translation>将读取的每个已定义寄存器的值记入日志。</translation></message>
<message><source>Trace values written</source><translation>跟踪写入的值</translation></message>
<message><source>Log the value of each defined register that is written.</source><translation>将写入的每个已定义寄存器的值记入日志。</translation></message>
<message><source>Folder</source><translation>文件夹</translation></message>
<message><source>Where alarms keep traffic and values. A relative path starts at the configuration's folder.</source><translation>报警保存通信数据和值的位置。相对路径以配置所在的文件夹为起点。</translation></message>
<message><source>Evidence of alarms</source><translation>报警现场数据</translation></message>
<message><source>Maximum size</source><translation>大小上限</translation></message>
<message><source>The files of the oldest alarms are deleted to stay within it.</source><translation>为不超过此大小，会删除最早的报警的文件。</translation></message>
<message><source>Host</source><translation>主机</translation></message>
<message><source>The name or address to connect to; or, to listen, an address of this computer, empty for all networks.</source><translation>要连接的名称或地址；监听时则为本机的某个地址，留空表示所有网络。</translation></message>
<message><source>a name or an IP address</source><translation>名称或 IP 地址</translation></message>
<message><source>Standby hosts</source><translation>备用主机</translation></message>
<message><source>Hosts to try in turn when the first fails, as host or host:port, separated by commas.</source><translation>第一个主机失败时依次尝试的主机，格式为 host 或 host:port，用逗号分隔。</translation></message>
<message><source>standby hosts</source><translation>备用主机</translation></message>
<message><source>host or host:port</source><translation>host 或 host:port</translation></message>
<message><source>bytes in %1</source><translation>%1 中的字节</translation></message>
<message><source>Slave IDs to pass on</source><translation>要转发的从站 ID</translation></message>
<message><source>The monitor leaves requests for other slaves alone, as in 1-3,7. Empty passes all on.</source><translation>如 1-3,7。监视不处理发往其他从站的请求。留空则全部转发。</translation></message>
<message><source>Devices refer to the interface by this name.</source><translation>设备通过此名称引用该接口。</translation></message>
<message><source>Interface type</source><translation>接口类型</translation></message>
<message><source>What carries the bytes.</source><translation>传输字节的方式。</translation></message>
<message><source>Packet type</source><translation>数据包类型</translation></message>
<message><source>Usually TCP on a socket and RTU on a serial line. Serial servers often pass RTU over TCP.</source><translation>通常套接字上用 TCP，串行线路上用 RTU。串口服务器常通过 TCP 透传 RTU。</translation></message>
<message><source>Connection opened by</source><translation>连接发起方</translation></message>
<message><source>A cellular modem connects to its master. The master's side then listens on Host and Port.</source><translation>蜂窝调制解调器会主动连接其主站。此时主站一方在“主机”和“端口”上监听。</translation></message>
<message><source>The master</source><translation>主站</translation></message>
<message><source>The slave</source><translation>从站</translation></message>
<message><source>Port</source><translation>端口</translation></message>
<message><source>The standard port is 502, and 802 for TLS. Listening below 1024 needs special rights.</source><translation>标准端口为 502，TLS 为 802。监听 1024 以下的端口需要特殊权限。</translation></message>
<message><source>Serial port</source><translation>串口</translation></message>
<message><source>Choose a port or type its name.</source><translation>选择串口或输入其名称。</translation></message>
<message><source>Speed</source><translation>波特率</translation></message>
<message><source>Any speed that the adapter supports.</source><translation>适配器支持的任意波特率。</translation></message>
<message><source>Parity</source><translation>校验位</translation></message>
<message><source>The standard's default is even; many devices use none.</source><translation>标准默认为偶校验；许多设备使用无校验。</translation></message>
<message><source>Even</source><translation>偶校验</translation></message>
<message><source>Odd</source><translation>奇校验</translation></message>
<message><source>Data bits</source><translation>数据位</translation></message>
<message><source>8 for RTU; ASCII devices often use 7.</source><translation>RTU 为 8；ASCII 设备常用 7。</translation></message>
<message><source>Stop bits</source><translation>停止位</translation></message>
<message><source>Usually 1; the standard asks for 2 without parity.</source><translation>通常为 1；标准要求无校验时为 2。</translation></message>
<message><source>Always responds</source><translation>始终响应</translation></message>
<message><source>The slave answers ID 0 and, with an exception, unknown IDs. Off, ID 0 is an unanswered broadcast.</source><translation>从站会响应 ID 0，并以异常响应未知的 ID。关闭时，ID 0 为广播，不予响应。</translation></message>
<message><source>Second tap</source><translation>第二监听点</translation></message>
<message><source>Where each direction has its own wire: the serial port, or host:port, that hears the other one.</source><translation>两个方向各用一条线时：监听另一方向的串口或 host:port。</translation></message>
<message><source>Find speed and parity</source><translation>查找波特率和校验位</translation></message>
<message><source>Try the usual settings in turn until frames check out.</source><translation>依次尝试常用设置，直到帧通过校验。</translation></message>
<message><source>Registration</source><translation>注册包</translation></message>
<message><source>The text by which a modem names itself when it connects. Write other bytes as \x0d.</source><translation>调制解调器连接时用来表明身份的文本。其他字节请写成 \x0d 的形式。</translation></message>
<message><source>Modem</source><translation>调制解调器</translation></message>
<message><source>Heartbeat</source><translation>心跳包</translation></message>
<message><source>What a modem sends to keep its connection open. A master sets it aside.</source><translation>调制解调器为保持连接而发送的内容。主站会将其滤除。</translation></message>
<message><source>Heartbeat interval</source><translation>心跳间隔</translation></message>
<message><source>The heartbeat is sent after this long without a response.</source><translation>这么长时间没有响应后发送心跳包。</translation></message>
<message><source>EOM timeout</source><translation>报文结束超时</translation></message>
<message><source>The longest pause expected inside a message.</source><translation>报文内部预计的最长停顿。</translation></message>
<message><source>Timing</source><translation>时序</translation></message>
<message><source>Idle timeout</source><translation>空闲超时</translation></message>
<message><source>Close a connection after this long without a response. 0 for never.</source><translation>这么长时间没有响应后关闭连接。0 表示永不关闭。</translation></message>
<message><source>Connect timeout</source><translation>连接超时</translation></message>
<message><source>How long to wait for a connection.</source><translation>等待连接建立的时间。</translation></message>
<message><source>Delay after connect</source><translation>连接后延迟</translation></message>
<message><source>A pause before the first request, for devices that are deaf at first.</source><translation>第一个请求之前的停顿，用于刚连接时还不能接收的设备。</translation></message>
<message><source>Guard time</source><translation>保护时间</translation></message>
<message><source>After a timeout, listen this long before the next request, so that a late response is not taken for its answer.</source><translation>超时后先监听这么长时间再发下一个请求，以免把迟到的响应误当作它的响应。</translation></message>
<message><source>Silence before sending</source><translation>发送前静默</translation></message>
<message><source>The line must have been silent this long before a request.</source><translation>发送请求前，线路必须已静默这么长时间。</translation></message>
<message><source>Silence after sending</source><translation>发送后静默</translation></message>
<message><source>Nothing more is sent for this long after a request.</source><translation>发送请求后，这么长时间内不再发送任何内容。</translation></message>
<message><source>Disconnect after each pass</source><translation>每轮次后断开</translation></message>
<message><source>Hold the connection only while there is something to send.</source><translation>仅在有内容要发送时保持连接。</translation></message>
<message><source>Disconnect after each request</source><translation>每次请求后断开</translation></message>
<message><source>For a device that closes the connection after each response.</source><translation>用于每次响应后都会关闭连接的设备。</translation></message>
<message><source>Network</source><translation>网络</translation></message>
<message><source>Local host</source><translation>本地主机</translation></message>
<message><source>The address of this computer to send from. Empty lets the system choose.</source><translation>用于发送的本机地址。留空则由操作系统选择。</translation></message>
<message><source>Local port</source><translation>本地端口</translation></message>
<message><source>The port to send from. 0 lets the system choose.</source><translation>用于发送的端口。0 表示由操作系统选择。</translation></message>
<message><source>Requests in flight</source><translation>并发请求数</translation></message>
<message><source>How many reads may await their responses at once. Many devices take only one.</source><translation>可同时等待响应的读取请求数。许多设备只接受一个。</translation></message>
<message><source>TCP no-delay</source><translation>TCP 无延迟</translation></message>
<message><source>Send each message at once instead of collecting small ones.</source><translation>立即发送每条报文，而不合并小报文。</translation></message>
<message><source>Echo</source><translation>回显</translation></message>
<message><source>Whether the line repeats what is sent, as some RS-485 adapters do.</source><translation>线路是否会回传所发送的内容，有些 RS-485 适配器会这样。</translation></message>
<message><source>Detect</source><translation>自动检测</translation></message>
<message><source>RTS control</source><translation>RTS 控制</translation></message>
<message><source>Keep RTS fixed, use it with CTS for flow control, or raise it to send on RS-485.</source><translation>使 RTS 保持固定电平、与 CTS 配合用于流控制，或在 RS-485 上发送时置高。</translation></message>
<message><source>High</source><translation>高</translation></message>
<message><source>Low</source><translation>低</translation></message>
<message><source>Flow control</source><translation>流控制</translation></message>
<message><source>RTS before sending</source><translation>发送前 RTS</translation></message>
<message><source>How long RTS is up before the first byte.</source><translation>第一个字节之前 RTS 提前置高的时间。</translation></message>
<message><source>RTS after sending</source><translation>发送后 RTS</translation></message>
<message><source>How long RTS stays up after the last byte.</source><translation>最后一个字节之后 RTS 保持高电平的时间。</translation></message>
<message><source>DTR high</source><translation>DTR 置高</translation></message>
<message><source>Some converters draw their power from DTR.</source><translation>有些转换器从 DTR 取电。</translation></message>
<message><source>Number to dial</source><translation>拨号号码</translation></message>
<message><source>Call this number through a Hayes modem. Empty without a modem.</source><translation>通过 Hayes 调制解调器呼叫此号码。没有调制解调器时留空。</translation></message>
<message><source>Modem set-up</source><translation>调制解调器初始化</translation></message>
<message><source>Sent before dialling. It must leave result codes in words.</source><translation>拨号前发送。必须使结果码保持为文字形式。</translation></message>
<message><source>Dial timeout</source><translation>拨号超时</translation></message>
<message><source>How long to wait for the carrier.</source><translation>等待载波的时间。</translation></message>
<message><source>a number other than 0</source><translation>非 0 的数字</translation></message>
<message><source>a number, or nothing</source><translation>数字或留空</translation></message>
<message><source>Read it this often, in ms, or "once" after connecting. Empty for every pass.</source><translation>按此间隔（ms）读取，或填 "once" 在连接后读取一次。留空则每轮次都读取。</translation></message>
<message><source>milliseconds up to %1, "once", or nothing</source><translation>不超过 %1 的毫秒数、"once" 或留空</translation></message>
<message><source>How the simulated value changes by itself.</source><translation>模拟值如何自行变化。</translation></message>
<message><source>Count up</source><translation>递增</translation></message>
<message><source>Count down</source><translation>递减</translation></message>
<message><source>Random</source><translation>随机</translation></message>
<message><source>Toggle</source><translation>翻转</translation></message>
<message><source>Sine</source><translation>正弦</translation></message>
<message><source>Ramp</source><translation>斜坡</translation></message>
<message><source>Replay a recording</source><translation>回放记录</translation></message>
<message><source>Simulation</source><translation>模拟</translation></message>
<message><source>What the value is worked out from, as in {Voltage} * {Current}.</source><translation>该值的计算依据，如 {Voltage} * {Current}。</translation></message>
<message><source>Period</source><translation>周期</translation></message>
<message><source>From one value to the next; for a sine or a ramp, a whole cycle.</source><translation>相邻两个值之间的时间；对于正弦或斜坡，则为一个完整周期。</translation></message>
<message><source>Lower limit</source><translation>下限</translation></message>
<message><source>A shown value. Empty for 0, or for a counter or a formula the least of its type.</source><translation>显示值。留空为 0；对于计数器或公式，则为其类型的最小值。</translation></message>
<message><source>Upper limit</source><translation>上限</translation></message>
<message><source>A shown value. Empty for 100, for a toggle 1, or for a counter or a formula the most of its type.</source><translation>显示值。留空为 100；对于翻转为 1；对于计数器或公式，则为其类型的最大值。</translation></message>
<message><source>What a counter gains or loses in each period.</source><translation>计数器每个周期的增减量。</translation></message>
<message><source>A CSV or SQLite recording. A relative path starts at the configuration's folder.</source><translation>CSV 或 SQLite 记录。相对路径以配置所在的文件夹为起点。</translation></message>
<message><source>Recorded as</source><translation>记录中的名称</translation></message>
<message><source>The register's name in the recording. Empty for the one at this address.</source><translation>该寄存器在记录中的名称。留空则使用此地址上的寄存器。</translation></message>
<message><source>The settings of the motion in one text: motion=sine&amp;period=5000.</source><translation>用一段文本表示变化方式的设置：motion=sine&amp;period=5000。</translation></message>
<message><source>The table decides which functions read and write the register.</source><translation>表决定用哪些功能码读取和写入该寄存器。</translation></message>
<message><source>Coil</source><translation>线圈</translation></message>
<message><source>Discrete input</source><translation>离散输入</translation></message>
<message><source>Input register</source><translation>输入寄存器</translation></message>
<message><source>Holding register</source><translation>保持寄存器</translation></message>
<message><source>File register</source><translation>文件寄存器</translation></message>
<message><source>Special (in no table)</source><translation>特殊（不属于任何表）</translation></message>
<message><source>Computed from other values</source><translation>由其他值计算</translation></message>
<message><source>Definition</source><translation>定义</translation></message>
<message><source>The number of the file.</source><translation>文件的编号。</translation></message>
<message><source>The address as it is sent in messages, decimal or 0x hex.</source><translation>报文中实际发送的地址，十进制或 0x 十六进制。</translation></message>
<message><source>What the register means.</source><translation>寄存器的含义。</translation></message>
<message><source>More about the register. The table shows it as the name's tooltip.</source><translation>寄存器的补充说明。表格将其显示为名称的工具提示。</translation></message>
<message><source>What the register belongs to, for sorting and filtering.</source><translation>寄存器所属的类别，用于排序和筛选。</translation></message>
<message><source>Bits go after a colon (uint16:3, int16:8-15), as do a text's length and a boolean's mask.</source><translation>位写在冒号之后（uint16:3、int16:8-15），文本的长度和布尔值的掩码也是如此。</translation></message>
<message><source>For words that lie apart: their message addresses, the most significant first, as in 80,78.</source><translation>用于不相邻的字：各字的报文地址，最高有效字在前，如 80,78。</translation></message>
<message><source>one after the other</source><translation>依次相连</translation></message>
<message><source>Shown beside the value.</source><translation>显示在值的旁边。</translation></message>
<message><source>Display</source><translation>显示</translation></message>
<message><source>Shown value = (register value + offset) / scale.</source><translation>显示值 = (寄存器值 + 偏移) / 比例。</translation></message>
<message><source>A divisor: with 10, a register value of 2304 shows as 230.4.</source><translation>除数：为 10 时，寄存器值 2304 显示为 230.4。</translation></message>
<message><source>The message address of an int16 that holds the value's power of ten, as in SunSpec.</source><translation>存放该值 10 的幂指数的 int16 的报文地址，如 SunSpec 的做法。</translation></message>
<message><source>How many are shown. What is recorded, written or printed as JSON is never rounded.</source><translation>显示的位数。记录、写入或以 JSON 输出的值从不舍入。</translation></message>
<message><source>A shown value below this is highlighted.</source><translation>显示值低于此值时突出显示。</translation></message>
<message><source>A shown value above this is highlighted.</source><translation>显示值高于此值时突出显示。</translation></message>
<message><source>Words for the bits of a status word, as in 0=Overheat; 3=Door open.</source><translation>状态字各位对应的文字，如 0=过热; 3=门已开。</translation></message>
<message><source>"No value" marker</source><translation>无效标记值</translation></message>
<message><source>A register value that shows as n/a, such as 0x8000, 0xFFFF or NaN; 0x00 for an empty text.</source><translation>显示为 n/a 的寄存器值，如 0x8000、0xFFFF 或 NaN；空文本用 0x00。</translation></message>
<message><source>What a simulated register starts with, and what Write on poll sends.</source><translation>模拟寄存器的初始值，也是“轮询时写入”发送的值。</translation></message>
<message><source>Value and writing</source><translation>值与写入</translation></message>
<message><source>every pass</source><translation>每轮次</translation></message>
<message><source>Masters may write the simulated register.</source><translation>允许主站写入该模拟寄存器。</translation></message>
<message><source>Refuse every write to this register. An import sets it from the map's access.</source><translation>拒绝对此寄存器的任何写入。导入时按寄存器映射表中的访问权限设置。</translation></message>
<message><source>Each pass writes the value to the device instead of reading it.</source><translation>每轮次都将该值写入设备，而不是读取它。</translation></message>
<message><source>Never read this register.</source><translation>从不读取此寄存器。</translation></message>
<message><source>Staged write</source><translation>暂存写入</translation></message>
<message><source>A write is held back, and goes out with the next write that is not staged.</source><translation>写入先暂不发送，随下一次非暂存的写入一起发出。</translation></message>
<message><source>Part of a register is read, changed and written back, unless function 22 is chosen.</source><translation>除非选择功能码 22，否则写入寄存器的一部分时会先读取、再修改、然后写回。</translation></message>
<message><source>Single (5 or 6)</source><translation>单个（5 或 6）</translation></message>
<message><source>Multiple (15 or 16)</source><translation>多个（15 或 16）</translation></message>
<message><source>Mask write (22)</source><translation>掩码写入 (22)</translation></message>
<message><source>a whole number from %1 to %2</source><translation>%1 到 %2 的整数</translation></message>
<message><source>one of %1</source><translation>%1 之一</translation></message>
<message><source>true or false</source><translation>true 或 false</translation></message>
<message><source>text without control characters</source><translation>不含控制字符的文本</translation></message>
<message><source>The order of the value's bytes in a message, A being the most significant.</source><translation>该值在报文中的字节顺序，A 为最高有效字节。</translation></message>
<message><source>As the device</source><translation>与设备相同</translation></message>
<message><source>ABCD (big-endian)</source><translation>ABCD（大端）</translation></message>
<message><source>CDAB (words swapped)</source><translation>CDAB（字交换）</translation></message>
<message><source>BADC (bytes swapped)</source><translation>BADC（字节交换）</translation></message>
<message><source>DCBA (little-endian)</source><translation>DCBA（小端）</translation></message>
<message><source>How the bytes of a text stand for characters. The type's length counts bytes.</source><translation>文本的字节如何表示字符。类型的长度按字节计。</translation></message>
<message><source>Words for register values, as in 0=Off; 1=On; 2=Fault.</source><translation>寄存器值对应的文字，如 0=关; 1=开; 2=故障。</translation></message>
<message><source>How unsigned values are shown. Offset and scale apply to decimal only.</source><translation>无符号值的显示方式。偏移和比例仅适用于十进制。</translation></message>
<message><source>Decimal</source><translation>十进制</translation></message>
<message><source>Octal</source><translation>八进制</translation></message>
<message><source>a dot and the address</source><translation>点号和地址</translation></message>
<message><source>the number of items, %1 to %2</source><translation>项数，%1 到 %2</translation></message>
<message><source>the end</source><translation>结尾</translation></message>
<message><source>the number of registers, %1 to %2</source><translation>寄存器数量，%1 到 %2</translation></message>
<message><source>a dot after the length</source><translation>长度之后的点号</translation></message>
<message><source>d only after L, Ll, S, Sl, f or F</source><translation>d 只能跟在 L、Ll、S、Sl、f 或 F 之后</translation></message>
<message><source>D only after Ll, Sl or F</source><translation>D 只能跟在 Ll、Sl 或 F 之后</translation></message>
<message><source>s only after f</source><translation>s 只能跟在 f 之后</translation></message>
<message><source>b only after I, U, B, L or Ll</source><translation>b 只能跟在 I、U、B、L 或 Ll 之后</translation></message>
<message><source>a basic address: x addresses need a variable register size, under 32/64-bit Values</source><translation>基本地址：x 地址需要在“32/64 位值”中设置可变的寄存器大小</translation></message>
<message><source>the number of bytes, %1 to %2</source><translation>字节数，%1 到 %2</translation></message>
<message><source>a dot after the size</source><translation>大小之后的点号</translation></message>
<message><source>a size that suits the type: 1, 2, 4 or 8; 4 or 8 for F; 6 for T</source><translation>与类型相符的大小：1、2、4 或 8；F 为 4 或 8；T 为 6</translation></message>
<message><source>a type letter or the read function, 0 to 4</source><translation>类型字母或读取功能码（0 到 4）</translation></message>
<message><source>the read function, 0 to 4</source><translation>读取功能码，0 到 4</translation></message>
<message><source>a dash and the write function, since nothing is read</source><translation>短横线和写入功能码，因为不读取任何内容</translation></message>
<message><source>the write function: 5, 6, 15, 16 or 22</source><translation>写入功能码：5、6、15、16 或 22</translation></message>
<message><source>a write function for the table that is read: 5 or 15 after 1; 6, 16 or 22 after 3</source><translation>与所读取的表对应的写入功能码：1 之后为 5 或 15；3 之后为 6、16 或 22</translation></message>
<message><source>the address, %1 to %2</source><translation>地址，%1 到 %2</translation></message>
<message><source>no bit number, which only plain integers have</source><translation>不带位号，只有普通整数才有位号</translation></message>
<message><source>the bit number, %1 to %2</source><translation>位号，%1 到 %2</translation></message>
<message><source>the number of values with listed words</source><translation>列出了各字地址的值的数量</translation></message>
<message><source>1, since each has its own list</source><translation>1，因为每个值都有自己的列表</translation></message>
<message><source>one that this system has, such as latin-1, utf-8, gbk, shift-jis or windows-1251; UTF-16 is the type wide-text</source><translation>本机支持的编码，如 latin-1、utf-8、gbk、shift-jis 或 windows-1251；UTF-16 请用类型 wide-text</translation></message>
<message><source>the path of a PEM file, not its content</source><translation>PEM 文件的路径，而非其内容</translation></message>
<message><source>the 64 hex digits of a certificate's SHA-256</source><translation>证书 SHA-256 的 64 位十六进制数字</translation></message>
<message><source>Trusted issuers</source><translation>受信任的颁发者</translation></message>
<message><source>A PEM file of the certificates that may have signed the other side's. A slave then demands one of each master.</source><translation>PEM 文件，内含可签发对方证书的证书。设置后，从站会要求每个主站出示证书。</translation></message>
<message><source>Security</source><translation>安全</translation></message>
<message><source>Pinned fingerprint</source><translation>固定指纹</translation></message>
<message><source>The SHA-256 of the one certificate to accept, whoever signed it. Separate several by commas.</source><translation>唯一接受的证书的 SHA-256，不论由谁签发。多个指纹用逗号分隔。</translation></message>
<message><source>Own certificate</source><translation>本方证书</translation></message>
<message><source>A PEM file. A slave needs one, and a master if its slave demands it.</source><translation>PEM 文件。从站必须有；主站在其从站要求时必须有。</translation></message>
<message><source>Own private key</source><translation>本方私钥</translation></message>
<message><source>A PEM file without a passphrase. Empty if the certificate's file has the key too.</source><translation>不带口令的 PEM 文件。若证书文件已包含私钥，则留空。</translation></message>
<message><source>Roles that may write</source><translation>允许写入的角色</translation></message>
<message><source>Masters whose certificate has another role get exception 1 for writes. Separate several by commas.</source><translation>证书为其他角色的主站在写入时会收到异常 1。多个角色用逗号分隔。</translation></message>
<message><source>never read</source><translation>从未读取</translation></message>
<message><source>written</source><translation>已写入</translation></message>
<message><source>at least one byte</source><translation>至少一个字节</translation></message>
<message><source>a write</source><translation>写入</translation></message>
<message><source>a whole register; function 22 writes a part</source><translation>整个寄存器；写入一部分请用功能码 22</translation></message>
<message><source>exactly one value</source><translation>恰好一个值</translation></message>
<message><source>function 6</source><translation>功能码 6</translation></message>
<message><source>a type that fits one address; function 16 writes more</source><translation>只占一个地址的类型；写入更多请用功能码 16</translation></message>
<message><source>at least one group</source><translation>至少一组</translation></message>
<message><source>function 22</source><translation>功能码 22</translation></message>
<message><source>an integer type</source><translation>整数类型</translation></message>
<message><source>value %1</source><translation>值 %1</translation></message>
<message><source>communication error</source><translation>通信错误</translation></message>
<message><source>overrun</source><translation>溢出</translation></message>
<message><source>in listen-only mode</source><translation>处于仅监听模式</translation></message>
<message><source>broadcast</source><translation>广播</translation></message>
<message><source>exception 1 to 3</source><translation>异常 1 到 3</translation></message>
<message><source>exception 4</source><translation>异常 4</translation></message>
<message><source>exception 5 or 6</source><translation>异常 5 或 6</translation></message>
<message><source>exception 7</source><translation>异常 7</translation></message>
<message><source>write timeout</source><translation>写入超时</translation></message>
<message><source>restart</source><translation>重启</translation></message>
<message><source>entered listen-only mode</source><translation>进入仅监听模式</translation></message>
<message><source>unknown</source><translation>未知</translation></message>
<message><source>received</source><translation>已接收</translation></message>
<message><source>sent</source><translation>已发送</translation></message>
<message><source>no response is expected</source><translation>预期没有响应</translation></message>
<message><source>queue count</source><translation>队列计数</translation></message>
<message><source>as text</source><translation>文本形式</translation></message>
<message><source>event %1</source><translation>事件 %1</translation></message>
<message><source>not supported (exception 1)</source><translation>不支持（异常 1）</translation></message>
<message><source>no response at its first addresses, so it was skipped; try reading one that you know</source><translation>开头的地址没有响应，因此已跳过；请尝试读取一个已知的地址</translation></message>
<message><source>supported, but no readable address was found</source><translation>支持，但未找到可读取的地址</translation></message>
<message><source>largest block %1; readable only in pairs</source><translation>最大块为 %1；只能成对读取</translation></message>
<message><source>largest block at least %1; readable only in pairs</source><translation>最大块至少为 %1；只能成对读取</translation></message>
<message><source>largest block %1</source><translation>最大块为 %1</translation></message>
<message><source>largest block at least %1</source><translation>最大块至少为 %1</translation></message>
<message><source>the hosts</source><translation>主机</translation></message>
<message><source>names, addresses, 10.0.0.1-254 or 10.0.0.0/24, without ports</source><translation>名称、地址、10.0.0.1-254 或 10.0.0.0/24，不带端口</translation></message>
<message><source>hosts in a scan</source><translation>一次扫描中的主机</translation></message>
<message><source>A list of hosts needs a network connection that Coilbox opens</source><translation>主机列表需要由 Coilbox 发起的网络连接</translation></message>
<message><source>Discarded %1 bytes</source><translation>已丢弃 %1 个字节</translation></message>
<message><source>Response not sent</source><translation>响应未发送</translation></message>
<message><source>No valid response</source><translation>无有效响应</translation></message>
<message><source>an address range</source><translation>地址范围</translation></message>
<message><source>a table and message addresses, such as holding:100-103</source><translation>表和报文地址，如 holding:100-103</translation></message>
<message><source>Connected: %1</source><translation>已连接：%1</translation></message>
<message><source>Alarm %1: active</source><translation>报警 %1：已触发</translation></message>
<message><source>Alarm %1: cleared</source><translation>报警 %1：已解除</translation></message>
<message><source>Alarm %1: stopped</source><translation>报警 %1：已停止</translation></message>
<message><source>ID %1, %2</source><translation>ID %1，%2</translation></message>
<message><source>%1 log entries were dropped: they came faster than they could be shown</source><translation>已丢弃 %1 条日志：产生太快，来不及显示</translation></message>
<message><source>simulated device</source><translation>模拟设备</translation></message>
<message><source>Stopped</source><translation>已停止</translation></message>
<message><source>Writing the password</source><translation>正在写入密码</translation></message>
<message><source>Closed after the idle timeout: %1</source><translation>空闲超时后已关闭：%1</translation></message>
<message><source>raw data that may be a write</source><translation>可能是写入的原始数据</translation></message>
<message><source>Waiting for a response that is still owed: %1</source><translation>正在等待尚未返回的响应：%1</translation></message>
<message><source>Listening for slaves: %1</source><translation>正在监听从站连接：%1</translation></message>
<message><source>%1 has called</source><translation>%1 已呼入</translation></message>
<message><source>%1 has called as "%2"</source><translation>%1 已以“%2”的身份呼入</translation></message>
<message><source>above the last one sent</source><translation>大于上一次发送的值</translation></message>
<message><source>responses with "more follows"</source><translation>带“后续还有”标志的响应</translation></message>
<message><source>the words of %1</source><translation>%1 的字地址</translation></message>
<message><source>none in dummy request mode</source><translation>在虚拟请求模式下不设置</translation></message>
<message><source>the write</source><translation>此次写入</translation></message>
<message><source>After 1 of the value's %1 parts was written</source><translation>在该值的 %1 个部分中已写入 1 个之后</translation></message>
<message><source>After %1 of the value's %2 parts were written</source><translation>在该值的 %2 个部分中已写入 %1 个之后</translation></message>
<message><source>After 1 of %1 values was written</source><translation>在 %1 个值中已写入 1 个之后</translation></message>
<message><source>After %1 of %2 values were written</source><translation>在 %2 个值中已写入 %1 个之后</translation></message>
<message><source>no device has this ID, and there are several interfaces</source><translation>没有设备使用此 ID，且存在多个接口</translation></message>
<message><source>%1 and %2</source><translation>%1 和 %2</translation></message>
<message><source>Frames check out on %1</source><translation>帧在 %1 上通过校验</translation></message>
<message><source>the check of writes</source><translation>写入检查</translation></message>
<message><source>Writes</source><translation>写入</translation></message>
<message><source>No range was given that may be written.</source><translation>未指定允许写入的范围。</translation></message>
<message><source>The slave does not have this function, and says so rightly.</source><translation>从站没有此功能，并作出了正确的答复。</translation></message>
<message><source>one value</source><translation>一个值</translation></message>
<message><source>No address that was tried exists; name one that is readable.</source><translation>尝试过的地址都不存在；请指定一个可读取的地址。</translation></message>
<message><source>a valid request gets as much data as it asks for, and any other exception 1, 2 or 3</source><translation>有效请求得到所请求数量的数据，其他请求得到异常 1、2 或 3</translation></message>
<message><source>1 data byte</source><translation>1 个数据字节</translation></message>
<message><source>2 data bytes</source><translation>2 个数据字节</translation></message>
<message><source>padding</source><translation>填充位</translation></message>
<message><source>the unused bits of the last byte are 0</source><translation>最后一个字节中未使用的位为 0</translation></message>
<message><source>00 or 01</source><translation>00 或 01</translation></message>
<message><source>a count outside 1 to %1 gets exception 3</source><translation>数量不在 1 到 %1 之间时返回异常 3</translation></message>
<message><source>a count of %1</source><translation>数量为 %1</translation></message>
<message><source>counts up to %1 are valid</source><translation>不超过 %1 的数量有效</translation></message>
<message><source>the data, or exception 2</source><translation>数据或异常 2</translation></message>
<message><source>the data</source><translation>数据</translation></message>
<message><source>past the last address</source><translation>超出最后一个地址</translation></message>
<message><source>a range that is not all there gets exception 2</source><translation>范围内的地址不全存在时返回异常 2</translation></message>
<message><source>a bad count at a bad address</source><translation>地址和数量均无效</translation></message>
<message><source>the count is checked before the address</source><translation>先检查数量，再检查地址</translation></message>
<message><source>Unknown function %1</source><translation>未知功能码 %1</translation></message>
<message><source>The write lock lets no unknown function through.</source><translation>写入锁不放行任何未知功能码。</translation></message>
<message><source>a function that is not supported gets exception 1</source><translation>不支持的功能码返回异常 1</translation></message>
<message><source>A valid request just before it got no response in time.</source><translation>紧接在它之前的有效请求未及时得到响应。</translation></message>
<message><source>%1: the next request</source><translation>%1：下一个请求</translation></message>
<message><source>%1; the slave goes on afterwards</source><translation>%1；之后从站继续工作</translation></message>
<message><source>a response</source><translation>有响应</translation></message>
<message><source>MBAP header</source><translation>MBAP 报文头</translation></message>
<message><source>the response copies the transaction, protocol and unit ids, and gives its length</source><translation>响应复制事务 ID、协议 ID 和单元 ID，并给出自身长度</translation></message>
<message><source>a5 5a 00 00, the length, %1</source><translation>a5 5a 00 00、长度、%1</translation></message>
<message><source>Protocol id 1</source><translation>协议 ID 1</translation></message>
<message><source>a packet of another protocol is discarded</source><translation>其他协议的数据包被丢弃</translation></message>
<message><source>a frame with an error is not answered</source><translation>有错误的帧不予响应</translation></message>
<message><source>Bad checksum</source><translation>校验和错误</translation></message>
<message><source>Half a frame</source><translation>半帧</translation></message>
<message><source>Broadcast</source><translation>广播</translation></message>
<message><source>a broadcast is not answered</source><translation>广播不予响应</translation></message>
<message><source>A request without its count</source><translation>缺少数量的请求</translation></message>
<message><source>a request of the wrong length is not valid</source><translation>长度错误的请求无效</translation></message>
<message><source>an exception, or no response</source><translation>异常或无响应</translation></message>
<message><source>nothing that can be read back</source><translation>没有可回读的内容</translation></message>
<message><source>Writes to %1</source><translation>写入 %1</translation></message>
<message><source>What cannot be read cannot be restored, so it is not written</source><translation>无法读取的内容无法恢复，因此不写入</translation></message>
<message><source>its present content</source><translation>其当前内容</translation></message>
<message><source>a value of 0x1234</source><translation>值为 0x1234</translation></message>
<message><source>a value other than 0000 and FF00 gets exception 3, and changes nothing</source><translation>值不是 0000 或 FF00 时返回异常 3，且不改变任何内容</translation></message>
<message><source>a count of 0</source><translation>数量为 0</translation></message>
<message><source>a count of 0 gets exception 3, and changes nothing</source><translation>数量为 0 时返回异常 3，且不改变任何内容</translation></message>
<message><source>a wrong byte count</source><translation>字节数错误</translation></message>
<message><source>a byte count that does not fit the count gets exception 3, and changes nothing</source><translation>字节数与数量不符时返回异常 3，且不改变任何内容</translation></message>
<message><source>the response</source><translation>响应</translation></message>
<message><source>the response repeats the address, and the value or the count</source><translation>响应原样返回地址以及值或数量</translation></message>
<message><source>reading back</source><translation>回读</translation></message>
<message><source>a write changes its addresses, and no others</source><translation>写入只改变其指定的地址，不改变其他地址</translation></message>
<message><source>exception 3</source><translation>异常 3</translation></message>
<message><source>%1; the content changed</source><translation>%1；内容已改变</translation></message>
<message><source>Restoring %1 to %2</source><translation>恢复 %1 至 %2 的内容</translation></message>
<message><source>The original bytes could not be put back: write them by hand.</source><translation>未能恢复原始字节：请手动写入。</translation></message>
<message><source>Probes sent: %1. They do not count in the statistics</source><translation>已发送探测：%1 次。不计入统计</translation></message>
<message><source>Taking a few samples to tell the types</source><translation>正在采样以判断类型</translation></message>
<message><source>All registers that were read hold zeros</source><translation>读取的所有寄存器均为零</translation></message>
<message><source>The types are guessed from %1 samples; names, units and scales are not known</source><translation>类型是根据 %1 个样本推测的；名称、单位和比例未知</translation></message>
<message><source>Every 16th address was tried</source><translation>每 16 个地址尝试了一个</translation></message>
<message><source>Only the likely addresses were tried, so others may be missing</source><translation>只尝试了可能性较大的地址，其他地址可能有遗漏</translation></message>
<message><source>Some of the higher addresses that were found are left out</source><translation>已找到的较高地址中有一部分被略去</translation></message>
<message><source>SunSpec model ID at %1</source><translation>%1 处的 SunSpec 模型 ID</translation></message>
<message><source>%1, as it was a moment ago</source><translation>%1，即刚才的值</translation></message>
<message><source>Registers that it refuses are left out: %1</source><translation>已略去被它拒绝的寄存器：%1</translation></message>
<message><source>device in the library</source><translation>设备库中的设备</translation></message>
<message><source>You have chosen this model</source><translation>您选择了此型号</translation></message>
<message><source>exception %1 (%2)</source><translation>异常 %1（%2）</translation></message>
<message><source>the response %1</source><translation>响应 %1</translation></message>
<message><source>Reading %1</source><translation>正在读取 %1</translation></message>
<message><source>Comparing with %1</source><translation>正在与 %1 比较</translation></message>
<message><source>It says that it is: %1</source><translation>它自报为：%1</translation></message>
<message><source>%1 at %2 is %3</source><translation>%2 处的 %1 为 %3</translation></message>
<message><source>It has no long block of registers there, as that model has none; this is weak evidence</source><translation>它在该处没有大段连续的寄存器，该型号也没有；这一依据较弱</translation></message>
<message><source>These models cannot be told apart, so only the registers that they share are defined: %1</source><translation>无法区分以下型号，因此只定义了它们共有的寄存器：%1</translation></message>
<message><source>Trying slave %1 on %2</source><translation>正在尝试 %2 上的从站 %1</translation></message>
<message><source>Slave %1</source><translation>从站 %1</translation></message>
<message><source>Trying host %1 of %2</source><translation>正在尝试第 %1 台主机，共 %2 台</translation></message>
<message><source>%1 hosts</source><translation>%1 个主机</translation></message>
<message><source>a confirmation</source><translation>确认</translation></message>
<message><source>%1 values</source><translation>%1 个值</translation></message>
<message><source>no response, as after any broadcast</source><translation>无响应，广播之后均如此</translation></message>
<message><source>The first difference is at address %1, counted from 1.</source><translation>第一处差异位于地址 %1（从 1 起计）。</translation></message>
<message><source>TCP packets have no checksum.</source><translation>TCP 数据包没有校验和。</translation></message>
<message><source>A broadcast cannot read.</source><translation>广播不能用于读取。</translation></message>
<message><source>the script, which writes in line %1</source><translation>该脚本（其第 %1 行有写入）</translation></message>
<message><source>Looking for SunSpec at holding %1</source><translation>正在 holding %1 处查找 SunSpec</translation></message>
<message><source>SunSpec models in a device</source><translation>一个设备中的 SunSpec 模型</translation></message>
<message><source>Reading SunSpec model %1</source><translation>正在读取 SunSpec 模型 %1</translation></message>
<message><source>The SunSpec marker is at holding %1</source><translation>SunSpec 标记位于 holding %1</translation></message>
<message><source>Models: none</source><translation>模型：无</translation></message>
<message><source>Models: %1</source><translation>模型：%1</translation></message>
<message><source>Left out, since they are not built in: %1</source><translation>因未内置而略去：%1</translation></message>
<message><source>Listening for another master on %1</source><translation>正在 %1 上侦听是否有其他主站</translation></message>
<message><source>the recording of %1</source><translation>%1 的记录</translation></message>
<message><source>a file name</source><translation>文件名</translation></message>
<message><source>RTU or ASCII packets</source><translation>RTU 或 ASCII 数据包</translation></message>
<message><source>a TCP socket</source><translation>TCP 套接字</translation></message>
<message><source>learned addresses</source><translation>学习到的地址</translation></message>
<message><source>Listening: %1</source><translation>正在监听：%1</translation></message>
<message><source>Master %1 left</source><translation>主站 %1 已断开</translation></message>
<message><source>Master %1 connected</source><translation>主站 %1 已连接</translation></message>
<message><source>Master %1 connected as %2</source><translation>主站 %1 已以 %2 的身份连接</translation></message>
<message><source>Master %1 was closed after the idle timeout</source><translation>主站 %1 的连接在空闲超时后被关闭</translation></message>
<message><source>%1 at %2</source><translation>%1（位于 %2）</translation></message>
<message><source>no role</source><translation>无角色</translation></message>
<message><source>the role "%1"</source><translation>角色“%1”</translation></message>
<message><source>Master %1 was dropped by a fault</source><translation>主站 %1 被注入的故障断开</translation></message>
<message><source>it is heard on several lines</source><translation>在多条线路上都监听到它</translation></message>
<message><source>megabytes of hex</source><translation>十六进制文本的兆字节</translation></message>
<message><source>the file ends inside a block</source><translation>文件在块的中间结束</translation></message>
<message><source>a section has no byte order mark</source><translation>某个节没有字节序标记</translation></message>
<message><source>a block has an impossible length</source><translation>某个块的长度不合理</translation></message>
<message><source>the two lengths of a block differ</source><translation>某个块的两个长度值不一致</translation></message>
<message><source>an interface is not described properly</source><translation>某个接口的描述不正确</translation></message>
<message><source>a packet is longer than its block</source><translation>某个数据包比其所在的块还长</translation></message>
<message><source>a packet names an interface that is not described</source><translation>某个数据包引用了未描述的接口</translation></message>
<message><source>it is neither pcap nor pcapng, and as text it is over %1 megabytes</source><translation>它既不是 pcap 也不是 pcapng，作为文本又超过了 %1 兆字节</translation></message>
<message><source>it is neither pcap, pcapng nor text with Modbus messages in hex</source><translation>它不是 pcap、pcapng，也不是含十六进制 Modbus 报文的文本</translation></message>
<message><source>its link type is %1</source><translation>其链路类型为 %1</translation></message>
<message><source>it is a folder</source><translation>它是文件夹</translation></message>
<message><source>permission denied</source><translation>没有权限</translation></message>
<message><source>there is no such file</source><translation>文件不存在</translation></message>
<message><source>it exists and is not a capture</source><translation>它已存在，且不是抓包文件</translation></message>
<message><source>columns</source><translation>列</translation></message>
<message><source>A quote opens here and is never closed</source><translation>此处开始的引号没有闭合</translation></message>
<message><source>rows</source><translation>行</translation></message>
<message><source>cells</source><translation>单元格</translation></message>
<message><source>column %1</source><translation>第 %1 列</translation></message>
<message><source>column %1 (%2)</source><translation>第 %1 列（%2）</translation></message>
<message><source>a scale</source><translation>比例</translation></message>
<message><source>addresses, a scale or an offset</source><translation>地址、比例或偏移</translation></message>
<message><source>a scale or an offset</source><translation>比例或偏移</translation></message>
<message><source>Both %1 and %2 could hold the addresses</source><translation>%1 和 %2 都可能是地址列</translation></message>
<message><source>There is no header; by their content the columns are %1</source><translation>没有表头；根据内容判断，各列为 %1</translation></message>
<message><source>The columns are %1</source><translation>各列为 %1</translation></message>
<message><source>From line %1 on, the columns are %2</source><translation>从第 %1 行起，各列为 %2</translation></message>
<message><source>%1 but for its sign</source><translation>%1（其正负号除外）</translation></message>
<message><source>ROLE=COLUMN, with a role from %1</source><translation>ROLE=COLUMN，其中 ROLE 为 %1 之一</translation></message>
<message><source>a header of the file, or a number from 1 to %1</source><translation>文件中的某个表头，或 1 到 %1 的数字</translation></message>
<message><source>The addresses are read as message addresses, because column %1 has them counted from 1</source><translation>地址按报文地址读取，因为第 %1 列是从 1 开始计数的同一地址</translation></message>
<message><source>The addresses are read as Modicon references, because column %1 has their message addresses</source><translation>地址按 Modicon 编号读取，因为第 %1 列是它们的报文地址</translation></message>
<message><source>The addresses are read as model addresses, because the device has its own address mapping</source><translation>地址按模型地址读取，因为设备有自己的地址映射</translation></message>
<message><source>The addresses are read as six-digit Modicon references, because they are too large for message addresses</source><translation>地址按六位 Modicon 编号读取，因为它们超出了报文地址的范围</translation></message>
<message><source>The addresses are read as Modicon references, because Modsak has coils only in mappings that count from 1</source><translation>地址按 Modicon 编号读取，因为 Modsak 只在从 1 开始计数的映射中才有线圈</translation></message>
<message><source>The addresses are read as five-digit Modicon references, because they start at 30001, 40001 or the like</source><translation>地址按五位 Modicon 编号读取，因为它们从 30001、40001 之类的数字开始</translation></message>
<message><source>The addresses are read as five-digit Modicon references, because their first digit matches each row's table</source><translation>地址按五位 Modicon 编号读取，因为首位数字与每行的表一致</translation></message>
<message><source>The addresses are read as counting from 1, because the device is set to count from 1</source><translation>地址按从 1 开始计数读取，因为设备是这样设置的</translation></message>
<message><source>The addresses are read as counting from 1, because the header says so</source><translation>地址按从 1 开始计数读取，因为表头如此说明</translation></message>
<message><source>The addresses are read as counting from 1, because a remark in the file says so</source><translation>地址按从 1 开始计数读取，因为文件中的备注如此说明</translation></message>
<message><source>The addresses are read as message addresses, counting from 0, because they look like no Modicon references</source><translation>地址按从 0 开始的报文地址读取，因为它们不像 Modicon 编号</translation></message>
<message><source>Register values are divided by the scale, because the file has the columns of Modsak's format</source><translation>寄存器值除以比例，因为文件具有 Modsak 格式的列</translation></message>
<message><source>Register values are divided by the scale, because its header says so</source><translation>寄存器值除以比例，因为其表头如此说明</translation></message>
<message><source>Register values are multiplied by the scale, because its header says so</source><translation>寄存器值乘以比例，因为其表头如此说明</translation></message>
<message><source>Register values are multiplied by the scale, because most scales are fractions</source><translation>寄存器值乘以比例，因为大多数比例是小数</translation></message>
<message><source>Register values are divided by the scale, because it has no header and most scales are above 1</source><translation>寄存器值除以比例，因为该列没有表头且大多数比例大于 1</translation></message>
<message><source>coils</source><translation>线圈</translation></message>
<message><source>holding registers</source><translation>保持寄存器</translation></message>
<message><source>The scales are small whole numbers, some negative, so they are read as powers of ten</source><translation>比例都是较小的整数，且有负数，因此视为 10 的幂指数</translation></message>
<message><source>A number in front of a unit, as in 0.1V, is the worth of one step</source><translation>单位前的数字（如 0.1V）表示每一步长对应的值</translation></message>
<message><source>Rows without a table take it from the row, the title or the sheet's name above them</source><translation>未注明表的行，沿用其上方的行、标题或工作表名称所指的表</translation></message>
<message><source>Where a row has a scale of 1, its decimal places are for display only</source><translation>某行的比例为 1 时，其小数位数仅用于显示</translation></message>
<message><source>The address %1 and its like are read as having a mark for thousands</source><translation>地址 %1 及类似地址视为带有千位分隔符</translation></message>
<message><source>Some addresses have the digits A to F, so all are read as hex</source><translation>部分地址含有 A 到 F，因此全部按十六进制解析</translation></message>
<message><source>The row has more fields than the header; a field that holds the separator needs quotes</source><translation>该行的字段比表头多；含分隔符的字段需要加引号</translation></message>
<message><source>Left out, because it is marked as reserved</source><translation>已略过，因为它标记为保留</translation></message>
<message><source>the slave ID</source><translation>从站 ID</translation></message>
<message><source>0 to 255</source><translation>0 到 255</translation></message>
<message><source>a number, a range or a tag address</source><translation>数字、范围或标签地址</translation></message>
<message><source>the table</source><translation>表</translation></message>
<message><source>coil, discrete, input, holding or a function code</source><translation>coil、discrete、input、holding 或功能码</translation></message>
<message><source>the type</source><translation>类型</translation></message>
<message><source>none, or that of the tag address: %1</source><translation>留空，或与标签地址的一致：%1</translation></message>
<message><source>the bit</source><translation>位</translation></message>
<message><source>a bit's number, or a range</source><translation>位号或范围</translation></message>
<message><source>the bits of a %1</source><translation>%1 的位</translation></message>
<message><source>those of an integer, from 0 to its highest</source><translation>整数的位，从 0 到其最高位</translation></message>
<message><source>End address</source><translation>结束地址</translation></message>
<message><source>Bit</source><translation>位</translation></message>
<message><source>Register count</source><translation>寄存器数量</translation></message>
<message><source>Decimal places</source><translation>小数位数</translation></message>
<message><source>Signed or not</source><translation>有无符号</translation></message>
<message><source>Modsak's Write</source><translation>Modsak 的 Write 列</translation></message>
<message><source>Address base</source><translation>地址基数</translation></message>
<message><source>Shown decimals</source><translation>显示的小数位</translation></message>
<message><source>the register value is shown as it is, without a unit</source><translation>寄存器值按原样显示，不带单位</translation></message>
<message><source>one such as uint16, S32, FLOAT or string[8]</source><translation>uint16、S32、FLOAT 或 string[8] 之类的类型</translation></message>
<message><source>an unsigned integer is assumed</source><translation>假定为无符号整数</translation></message>
<message><source>the scale</source><translation>比例</translation></message>
<message><source>a number such as 10, 0.1 or 1/10, without a mark for thousands</source><translation>10、0.1 或 1/10 之类的数字，不带千位分隔符</translation></message>
<message><source>the decimal places</source><translation>小数位数</translation></message>
<message><source>0 to 20</source><translation>0 到 20</translation></message>
<message><source>the offset</source><translation>偏移</translation></message>
<message><source>the register value is not scaled</source><translation>寄存器值不按比例换算</translation></message>
<message><source>the sign</source><translation>符号</translation></message>
<message><source>signed or unsigned</source><translation>signed 或 unsigned</translation></message>
<message><source>the type alone decides</source><translation>仅由类型决定</translation></message>
<message><source>the access</source><translation>访问权限</translation></message>
<message><source>R, W or RW</source><translation>R、W 或 RW</translation></message>
<message><source>Read only is not set</source><translation>未设为“只读”</translation></message>
<message><source>Read only is set</source><translation>已设为“只读”</translation></message>
<message><source>the cell is left out</source><translation>该单元格被略去</translation></message>
<message><source>%1 more registers</source><translation>另外 %1 个寄存器</translation></message>
<message><source>their neighbours</source><translation>与其相邻的寄存器</translation></message>
<message><source>No column looks like addresses</source><translation>没有哪一列像是地址</translation></message>
<message><source>The offset is added after scaling</source><translation>偏移在按比例换算之后加上</translation></message>
<message><source>Where an address lists words that lie apart, the first is the most significant</source><translation>地址列出不相邻的字时，第一个为最高有效字</translation></message>
<message><source>a number up to the Address</source><translation>不大于 Address 列的数字</translation></message>
<message><source>a Modicon reference</source><translation>Modicon 地址</translation></message>
<message><source>one that fits the row's table and type, such as 30001 or 400001</source><translation>与该行的表和类型相符的地址，如 30001 或 400001</translation></message>
<message><source>an address that counts from 1</source><translation>从 1 起计的地址</translation></message>
<message><source>1 to 65536</source><translation>1 到 65536</translation></message>
<message><source>the bit of a coil or a discrete input</source><translation>线圈或离散输入的位</translation></message>
<message><source>none</source><translation>无</translation></message>
<message><source>a number of ordinary size</source><translation>大小正常的数字</translation></message>
<message><source>Left out, because it repeats %1</source><translation>已略过，因为它与%1重复</translation></message>
<message><source>registers in a device</source><translation>一个设备中的寄存器</translation></message>
<message><source>a number of ordinary size, other than 0</source><translation>大小正常且非 0 的数字</translation></message>
<message><source>Left out, because it stands above the header</source><translation>已略过，因为它位于表头之上</translation></message>
<message><source>Left out, because it belongs to another table below the registers</source><translation>已略过，因为它属于寄存器下方的另一张表</translation></message>
<message><source>the response's size</source><translation>响应的大小</translation></message>
<message><source>that of the value</source><translation>该值的大小</translation></message>
<message><source>%1 (rows: %2)</source><translation>%1（行：%2）</translation></message>
<message><source>Texts without a length are read as one register</source><translation>未注明长度的文本视为占一个寄存器</translation></message>
<message><source>A text's length counts characters</source><translation>文本的长度按字符计</translation></message>
<message><source>A text's length counts registers of two characters</source><translation>文本的长度按寄存器计，每个寄存器两个字符</translation></message>
<message><source>Floats of one register are assumed to be float16</source><translation>占一个寄存器的浮点数假定为 float16</translation></message>
<message><source>Floats of four registers are assumed to be float64</source><translation>占四个寄存器的浮点数假定为 float64</translation></message>
<message><source>Of a range that is longer than its type, only the first value is taken</source><translation>范围比其类型长时，只取第一个值</translation></message>
<message><source>Where a row has fewer registers than its type needs, the type holds</source><translation>某行的寄存器数少于其类型所需时，以类型为准</translation></message>
<message><source>Rows without a type under a title that speaks of floats are read as float32</source><translation>标题提到浮点数时，其下未注明类型的行视为 float32</translation></message>
<message><source>Rows that span two to four registers and give no size are read as one integer</source><translation>跨两到四个寄存器且未注明大小的行视为一个整数</translation></message>
<message><source>Types that are a vendor's codes are read as unsigned and unscaled: see its manual</source><translation>以厂商代码表示的类型视为无符号且不按比例换算：请参阅厂商手册</translation></message>
<message><source>Registers without a type are read as uint16, though there is room for 32 bits</source><translation>未注明类型的寄存器视为 uint16，尽管其空间可容纳 32 位</translation></message>
<message><source>Registers without a type are read as uint16</source><translation>未注明类型的寄存器视为 uint16</translation></message>
<message><source>Rows without a known type whose minimum is negative are read as signed</source><translation>类型未知且最小值为负的行视为有符号</translation></message>
<message><source>The byte order follows the remark "%1"</source><translation>字节序依照备注“%1”</translation></message>
<message><source>Values of several words that name no byte order have the device's, %1</source><translation>未注明字节序的多字值采用设备的字节序 %1</translation></message>
<message><source>Rows for the words of one value, such as "%1", are joined into one register (rows: %2)</source><translation>同一个值的各字所在的行（如“%1”）已合并为一个寄存器（行：%2）</translation></message>
<message><source>it is no folder</source><translation>它不是文件夹</translation></message>
<message><source>files in a folder</source><translation>一个文件夹中的文件</translation></message>
<message><source>one device's map</source><translation>单个设备的寄存器映射表</translation></message>
<message><source>it has several slaves</source><translation>它含有多个从站</translation></message>
<message><source>From your folder</source><translation>来自您的文件夹</translation></message>
<message><source>LOW..HIGH, or =PREFIX</source><translation>LOW..HIGH 或 =PREFIX</translation></message>
<message><source>The rows must be registers, in the order of their addresses, input before holding</source><translation>各行必须是寄存器，按地址顺序排列，输入寄存器在保持寄存器之前</translation></message>
<message><source>a SunSpec model</source><translation>SunSpec 模型</translation></message>
<message><source>the point "%1" lacks a name, a size or a known type</source><translation>数据点“%1”缺少名称、大小或已知的类型</translation></message>
<message><source>levels of groups</source><translation>组的嵌套层级</translation></message>
<message><source>the line is out of place</source><translation>该行的位置不对</translation></message>
<message><source>megabytes in a SunSpec model</source><translation>SunSpec 模型的兆字节</translation></message>
<message><source>it needs an id, and a group that begins with the points ID and L</source><translation>它需要一个 id，以及一个以数据点 ID 和 L 开头的组</translation></message>
<message><source>Two devices of the file would be slave %1 on %2; import it with its connections</source><translation>文件中有两个设备都将成为 %2 上的从站 %1；请连同其连接一起导入</translation></message>
<message><source>Two devices of the file would be slave %1 on %2; give each its slave ID in the file</source><translation>文件中有两个设备都将成为 %2 上的从站 %1；请在文件中为每个设备指定各自的从站 ID</translation></message>
<message><source>one of the file's slaves: %1</source><translation>文件中的从站之一：%1</translation></message>
<message><source>There are no registers</source><translation>没有寄存器</translation></message>
<message><source>ESPHome's YAML</source><translation>ESPHome 的 YAML</translation></message>
<message><source>neighbouring bits of an integer</source><translation>整数中相邻的位</translation></message>
<message><source>Left out, because it is read with a custom command</source><translation>已略过，因为它是用自定义命令读取的</translation></message>
<message><source>the setting inverted</source><translation>inverted 设置</translation></message>
<message><source>a lambda</source><translation>lambda 表达式</translation></message>
<message><source>an even number of bytes</source><translation>偶数个字节</translation></message>
<message><source>filters</source><translation>过滤器</translation></message>
<message><source>the filter %1</source><translation>过滤器 %1</translation></message>
<message><source>The file names no port of this computer. Its serial line has %1 bit/s, parity %2 and stop bits %3</source><translation>文件未指定本机的串口。其串行线路为 %1 bit/s，校验位 %2，停止位 %3</translation></message>
<message><source>The file's templates are not run, so the values that they compute are not imported</source><translation>文件中的模板不会执行，因此不导入由其计算的值</translation></message>
<message><source>The slave ID of "%1" is not in this file; set it after the import</source><translation>此文件中没有“%1”的从站 ID；请在导入后设置</translation></message>
<message><source>of the workbooks, only xlsx is written</source><translation>在工作簿格式中，只能写入 xlsx</translation></message>
<message><source>Home Assistant's YAML</source><translation>Home Assistant 的 YAML</translation></message>
<message><source>the value itself</source><translation>值本身</translation></message>
<message><source>one value, such as &gt;f or &lt;H</source><translation>单个值，如 &gt;f 或 &lt;H</translation></message>
<message><source>the swap of a string</source><translation>字符串的 swap</translation></message>
<message><source>none, or byte</source><translation>none 或 byte</translation></message>
<message><source>The connection is left out: %1</source><translation>已略去该连接：%1</translation></message>
<message><source>an entity</source><translation>实体</translation></message>
<message><source>its settings; import an included file by itself</source><translation>其设置；被包含的文件请单独导入</translation></message>
<message><source>The slave ID "%1" is not in this file; set it after the import</source><translation>从站 ID“%1”不在此文件中；请在导入后设置</translation></message>
<message><source>The nan_value %1 does not fit %2, and is left out</source><translation>nan_value %1 不适合 %2，已略去</translation></message>
<message><source>a scale or an offset that is no number</source><translation>不是数字的比例或偏移</translation></message>
<message><source>a template</source><translation>模板</translation></message>
<message><source>The target temperatures of %1 are left out</source><translation>已略去 %1 的目标温度</translation></message>
<message><source>The file is a bare list of entities, which are read as sensors</source><translation>文件只是一个实体列表，这些实体视为传感器</translation></message>
<message><source>a reference with all its digits, such as 400001 or 000012</source><translation>位数完整的 Modicon 地址，如 400001 或 000012</translation></message>
<message><source>a linear scaling</source><translation>线性换算</translation></message>
<message><source>two ranges that are not empty</source><translation>两个非空的范围</translation></message>
<message><source>the scaling "%1"</source><translation>换算“%1”</translation></message>
<message><source>The file gives no word order, so the device's holds. Kepware's default, First Word Low, is CDAB</source><translation>文件未给出字序，因此以设备的为准。Kepware 的默认值 First Word Low 即 CDAB</translation></message>
<message><source>Kepware's CSV</source><translation>Kepware 的 CSV</translation></message>
<message><source>its sheets are empty</source><translation>其工作表为空</translation></message>
<message><source>a register map</source><translation>寄存器映射表</translation></message>
<message><source>it is XML or a web page; open it in its own program, then copy its table and paste that</source><translation>它是 XML 或网页；请用相应的程序打开，然后复制其中的表格并粘贴</translation></message>
<message><source>it is JSON, but no mbmap file</source><translation>它是 JSON，但不是 mbmap 文件</translation></message>
<message><source>There are no rows</source><translation>没有任何行</translation></message>
<message><source>none, since this is no workbook</source><translation>不指定，因为这不是工作簿</translation></message>
<message><source>one that has cells: %1</source><translation>含有单元格的工作表：%1</translation></message>
<message><source>a whole number up to %1</source><translation>不超过 %1 的整数</translation></message>
<message><source>registers in a file</source><translation>一个文件中的寄存器</translation></message>
<message><source>There are more remarks than are listed</source><translation>还有更多备注未列出</translation></message>
<message><source>it defines no registers</source><translation>它没有定义任何寄存器</translation></message>
<message><source>an mbmap file</source><translation>mbmap 文件</translation></message>
<message><source>the name of an int16 in the same area</source><translation>同一区域中某个 int16 的名称</translation></message>
<message><source>The enum %1 is not in the file, so its values have no names</source><translation>文件中没有枚举 %1，因此其值没有名称</translation></message>
<message><source>A register has one "no value" marker. The file's other sentinels are shown by their names, but are recorded as numbers</source><translation>每个寄存器只有一个无效标记值。文件中的其他无效标记值按名称显示，但以数字记录</translation></message>
<message><source>it has version %1, and versions 1 and 2 are known</source><translation>其版本为 %1，而已知的版本为 1 和 2</translation></message>
<message><source>The file names no port. The device's serial line comes with %1 bit/s, %2</source><translation>文件未指定串口。设备串行线路的出厂设置为 %1 bit/s，%2</translation></message>
<message><source>ModbusScope's mbc</source><translation>ModbusScope 的 mbc</translation></message>
<message><source>one such as uint16, int32 or float32</source><translation>uint16、int32 或 float32 之类的类型</translation></message>
<message><source>It declares entities.</source><translation>它声明了实体。</translation></message>
<message><source>The file gives no word order, so the device's holds. ModbusScope's default is CDAB</source><translation>文件未给出字序，因此以设备的为准。ModbusScope 的默认值为 CDAB</translation></message>
<message><source>0 to 65535</source><translation>0 到 65535</translation></message>
<message><source>a value in a table of bits</source><translation>位表中的值</translation></message>
<message><source>a bool within its poll</source><translation>位于其 poll 范围内的 bool</translation></message>
<message><source>No poll line stands above it</source><translation>其上方没有 poll 行</translation></message>
<message><source>the slave id</source><translation>从站 ID</translation></message>
<message><source>Left out, because it is no device, poll or ref</source><translation>已略过，因为它不是 device、poll 或 ref</translation></message>
<message><source>modpoll's CSV</source><translation>modpoll 的 CSV</translation></message>
<message><source>levels of nesting</source><translation>嵌套层级</translation></message>
<message><source>values in a YAML or JSON file</source><translation>YAML 或 JSON 文件中的值</translation></message>
<message><source>megabytes in a YAML or JSON file</source><translation>YAML 或 JSON 文件的兆字节</translation></message>
<message><source>%1 is no list of alarms</source><translation>%1 不是报警列表</translation></message>
<message><source>The row holds bytes that are not text</source><translation>该行含有非文本字节</translation></message>
<message><source>The row has %1 fields instead of %2</source><translation>该行有 %1 个字段，而不是 %2 个</translation></message>
<message><source>the time</source><translation>时间</translation></message>
<message><source>ISO 8601, from 1970 to 2200</source><translation>ISO 8601 格式，1970 年到 2200 年</translation></message>
<message><source>another program has put something else into it</source><translation>其他程序向其中写入了别的内容</translation></message>
<message><source>the disk is full</source><translation>磁盘已满</translation></message>
<message><source>it is not a recording</source><translation>它不是记录文件</translation></message>
<message><source>The row has no line end, so its last value is left out</source><translation>该行没有换行符，因此其最后一个值被略去</translation></message>
<message><source>values in a recording</source><translation>一份记录中的值</translation></message>
<message><source>the folder for the evidence of alarms cannot be made or written</source><translation>无法创建或写入报警现场数据文件夹</translation></message>
<message><source>the name "%1" differs from another device's only in case</source><translation>名称“%1”与另一设备的名称仅大小写不同</translation></message>
<message><source>the disk is slower than the polling</source><translation>磁盘速度跟不上轮询</translation></message>
<message><source>row %1 is damaged</source><translation>第 %1 行已损坏</translation></message>
<message><source>it was not closed, and no temporary copy of it can be made</source><translation>它未正常关闭，且无法为其创建临时副本</translation></message>
<message><source>a pipe or a device can take a CSV recording, but not a database</source><translation>管道或设备可以接收 CSV 记录，但不能接收数据库</translation></message>
<message><source>it is cut short or damaged</source><translation>它被截断或已损坏</translation></message>
<message><source>sheets</source><translation>工作表</translation></message>
<message><source>cells in a workbook</source><translation>工作簿中的单元格</translation></message>
<message><source>megabytes in an unpacked workbook</source><translation>工作簿解压后的兆字节</translation></message>
<message><source>it has Excel's binary format, xlsb</source><translation>它是 Excel 的二进制格式 xlsb</translation></message>
<message><source>it is a zip archive without sheets</source><translation>它是不含工作表的 zip 压缩包</translation></message>
<message><source>it is older than Excel 97</source><translation>它的格式早于 Excel 97</translation></message>
<message><source>it is an Office file without sheets</source><translation>它是不含工作表的 Office 文件</translation></message>
<message><source>a cell in row %1 is damaged</source><translation>第 %1 行的某个单元格已损坏</translation></message>
<message><source>it is a document or a presentation; copy its table and paste that</source><translation>它是文档或演示文稿；请复制其中的表格并粘贴</translation></message>
<message><source>rows in a sheet</source><translation>工作表中的行</translation></message>
<message><source>its list of parts is damaged</source><translation>其部件列表已损坏</translation></message>
<message><source>its part %1 is missing</source><translation>缺少其部件 %1</translation></message>
<message><source>its part %1 is damaged</source><translation>其部件 %1 已损坏</translation></message>
<message><source>%1 has a document type, which no spreadsheet writes</source><translation>%1 含有文档类型声明，而电子表格程序不会写入此声明</translation></message>
<message><source>levels of XML in a workbook</source><translation>工作簿中的 XML 层级</translation></message>
<message><source>its part %1 is damaged: %2</source><translation>其部件 %1 已损坏：%2</translation></message>
<message><source>the workbook could not be packed</source><translation>无法打包工作簿</translation></message>
<message><source>a whole number from 0 to 255</source><translation>0 到 255 的整数</translation></message>
<message><source>This is not a snapshot: it has no column %1</source><translation>这不是快照：它没有 %1 列</translation></message>
<message><source>A step needs a name, node, function, address, length, data and control code</source><translation>步骤需要名称、节点、功能码、地址、长度、数据和控制码</translation></message>
<message><source>the control code</source><translation>控制码</translation></message>
<message><source>T, D, C, R, 1, 2, 4 or \</source><translation>T、D、C、R、1、2、4 或 \</translation></message>
<message><source>steps in a script</source><translation>脚本中的步骤</translation></message>
<message><source>The line ends in \, but none follows</source><translation>该行以 \ 结尾，但没有后续行</translation></message>
<message><source>a whole number of 32 bits</source><translation>32 位整数</translation></message>
<message><source>a number of 32 bits</source><translation>32 位数值</translation></message>
<message><source>no more bits than the length of %1</source><translation>位数不超过长度 %1</translation></message>
<message><source>The data fields (%1) do not fill a length of %2</source><translation>数据字段（%1）不足以填满长度 %2</translation></message>
<message><source>A step needs a name, node, function, address and length</source><translation>步骤需要名称、节点、功能码、地址和长度</translation></message>
<message><source>the node</source><translation>节点</translation></message>
<message><source>the address, which counts from 1</source><translation>地址（从 1 起计）</translation></message>
<message><source>the length</source><translation>长度</translation></message>
<message><source>the function</source><translation>功能码</translation></message>
<message><source>1 to 6, 15 or 16</source><translation>1 到 6、15 或 16</translation></message>
<message><source>the length of a single write</source><translation>单个写入的长度</translation></message>
<message><source>The script has no steps</source><translation>脚本没有步骤</translation></message>
<message><source>The text is read as %1</source><translation>文本按 %1 解码</translation></message>
<message><source>the encoding</source><translation>编码</translation></message>
<message><source>one that this system has, such as utf-8, gbk, shift-jis or windows-1251</source><translation>本机支持的编码，如 utf-8、gbk、shift-jis 或 windows-1251</translation></message>
<message><source>Some bytes are no characters in %1</source><translation>有些字节在 %1 中不是有效字符</translation></message>
<message><source>it is not text</source><translation>它不是文本</translation></message>
<message><source>megabytes in a file</source><translation>文件的兆字节</translation></message>
<message><source>line %1</source><translation>第 %1 行</translation></message>
<message><source>The XML is broken: %1</source><translation>XML 已损坏：%1</translation></message>
<message><source>Document type and entity declarations are not allowed</source><translation>不允许文档类型声明和实体声明</translation></message>
<message><source>This is not a Coilbox configuration: its root is &lt;%1&gt;, not &lt;coilbox&gt;</source><translation>这不是 Coilbox 配置：其根元素是 &lt;%1&gt;，而不是 &lt;coilbox&gt;</translation></message>
<message><source>&lt;coilbox&gt; needs a version from 1 to %1, such as version="1"</source><translation>&lt;coilbox&gt; 需要 1 到 %1 的版本号，如 version="1"</translation></message>
<message><source>The text "%1" stands outside any setting</source><translation>文本“%1”不在任何设置之内</translation></message>
<message><source>&lt;%1&gt; does not belong here</source><translation>&lt;%1&gt; 不应出现在此处</translation></message>
<message><source>&lt;%1&gt; has no attribute %2</source><translation>&lt;%1&gt; 没有属性 %2</translation></message>
<message><source>settings in one element</source><translation>一个元素中的设置</translation></message>
<message><source>&lt;%1&gt; does not belong here, or takes no attributes</source><translation>&lt;%1&gt; 不应出现在此处，或不能带属性</translation></message>
<message><source>&lt;%1&gt; elements</source><translation>&lt;%1&gt; 元素</translation></message>
<message><source>There is a second &lt;%1&gt;</source><translation>出现了第二个 &lt;%1&gt;</translation></message>
<message><source>A &lt;register&gt; needs a table and an address</source><translation>&lt;register&gt; 需要 table 和 address</translation></message>
<message><source>An &lt;object&gt; needs an id from 0 to 255 and a value</source><translation>&lt;object&gt; 需要 0 到 255 的 id 和一个值</translation></message>
<message><source>extra bytes</source><translation>多余字节</translation></message>
<message><source>incomplete field</source><translation>不完整的字段</translation></message>
<message><source>reference type</source><translation>引用类型</translation></message>
<message><source>group length</source><translation>组长度</translation></message>
<message><source>file</source><translation>文件</translation></message>
<message><source>object %1</source><translation>对象 %1</translation></message>
<message><source>Function %1</source><translation>功能码 %1</translation></message>
<message><source>function</source><translation>功能码</translation></message>
<message><source>transaction id</source><translation>事务 ID</translation></message>
<message><source>protocol id</source><translation>协议 ID</translation></message>
<message><source>length</source><translation>长度</translation></message>
<message><source>start</source><translation>起始</translation></message>
<message><source>slave ID</source><translation>从站 ID</translation></message>
<message><source>correct</source><translation>正确</translation></message>
<message><source>end</source><translation>结束</translation></message>
<message><source>data bytes %1</source><translation>数据字节 %1</translation></message>
<message><source>address</source><translation>地址</translation></message>
<message><source>count</source><translation>数量</translation></message>
<message><source>byte count</source><translation>字节数</translation></message>
<message><source>data</source><translation>数据</translation></message>
<message><source>value</source><translation>值</translation></message>
<message><source>status</source><translation>状态</translation></message>
<message><source>sub-function</source><translation>子功能码</translation></message>
<message><source>event count</source><translation>事件计数</translation></message>
<message><source>message count</source><translation>报文计数</translation></message>
<message><source>events</source><translation>事件</translation></message>
<message><source>groups</source><translation>组</translation></message>
<message><source>read address</source><translation>读地址</translation></message>
<message><source>read count</source><translation>读数量</translation></message>
<message><source>write address</source><translation>写地址</translation></message>
<message><source>write count</source><translation>写数量</translation></message>
<message><source>MEI type</source><translation>MEI 类型</translation></message>
<message><source>access code</source><translation>访问码</translation></message>
<message><source>object</source><translation>对象</translation></message>
<message><source>conformity level</source><translation>一致性等级</translation></message>
<message><source>more follows</source><translation>后续还有</translation></message>
<message><source>next object</source><translation>下一个对象</translation></message>
<message><source>object count</source><translation>对象数量</translation></message>
<message><source>objects</source><translation>对象</translation></message>
<message><source>exception</source><translation>异常</translation></message>
<message><source>Read Coils</source><translation>读线圈</translation></message>
<message><source>Read Discrete Inputs</source><translation>读离散输入</translation></message>
<message><source>Read Holding Registers</source><translation>读保持寄存器</translation></message>
<message><source>Read Input Registers</source><translation>读输入寄存器</translation></message>
<message><source>Write Single Coil</source><translation>写单个线圈</translation></message>
<message><source>Write Single Register</source><translation>写单个寄存器</translation></message>
<message><source>Read Exception Status</source><translation>读异常状态</translation></message>
<message><source>Diagnostics</source><translation>诊断</translation></message>
<message><source>Get Comm Event Counter</source><translation>获取通信事件计数器</translation></message>
<message><source>Get Comm Event Log</source><translation>获取通信事件记录</translation></message>
<message><source>Write Multiple Coils</source><translation>写多个线圈</translation></message>
<message><source>Write Multiple Registers</source><translation>写多个寄存器</translation></message>
<message><source>Report Slave ID</source><translation>报告从站 ID</translation></message>
<message><source>Read File Record</source><translation>读文件记录</translation></message>
<message><source>Write File Record</source><translation>写文件记录</translation></message>
<message><source>Mask Write Register</source><translation>屏蔽写寄存器</translation></message>
<message><source>Read/Write Multiple Registers</source><translation>读/写多个寄存器</translation></message>
<message><source>Read FIFO Queue</source><translation>读 FIFO 队列</translation></message>
<message><source>Read Device Identification</source><translation>读设备标识</translation></message>
<message><source>Return Query Data</source><translation>返回询问数据</translation></message>
<message><source>Restart Communications</source><translation>重启通信</translation></message>
<message><source>Return Diagnostic Register</source><translation>返回诊断寄存器</translation></message>
<message><source>Change ASCII Input Delimiter</source><translation>更改 ASCII 输入分隔符</translation></message>
<message><source>Force Listen Only Mode</source><translation>强制只听模式</translation></message>
<message><source>Clear Counters and Diagnostic Register</source><translation>清除计数器和诊断寄存器</translation></message>
<message><source>Return Bus Message Count</source><translation>返回总线报文计数</translation></message>
<message><source>Return Bus Communication Error Count</source><translation>返回总线通信错误计数</translation></message>
<message><source>Return Bus Exception Error Count</source><translation>返回总线异常错误计数</translation></message>
<message><source>Return Slave Message Count</source><translation>返回从站报文计数</translation></message>
<message><source>Return Slave No Response Count</source><translation>返回从站无响应计数</translation></message>
<message><source>Return Slave NAK Count</source><translation>返回从站 NAK 计数</translation></message>
<message><source>Return Slave Busy Count</source><translation>返回从站忙计数</translation></message>
<message><source>Return Bus Character Overrun Count</source><translation>返回总线字符溢出计数</translation></message>
<message><source>Clear Overrun Counter and Flag</source><translation>清除溢出计数器和标志</translation></message>
<message><source>illegal function</source><translation>非法功能</translation></message>
<message><source>illegal data address</source><translation>非法数据地址</translation></message>
<message><source>illegal data value</source><translation>非法数据值</translation></message>
<message><source>slave device failure</source><translation>从站设备故障</translation></message>
<message><source>acknowledge</source><translation>确认</translation></message>
<message><source>slave device busy</source><translation>从站设备忙</translation></message>
<message><source>negative acknowledge</source><translation>否定确认</translation></message>
<message><source>memory parity error</source><translation>存储器奇偶校验错误</translation></message>
<message><source>gateway path unavailable</source><translation>网关路径不可用</translation></message>
<message><source>gateway target failed to respond</source><translation>网关目标设备无响应</translation></message>
<message><source>not a standard code</source><translation>非标准代码</translation></message>
<message><source>What looks like exception %1 (%2)</source><translation>疑似异常 %1（%2）</translation></message>
<message><source>no host</source><translation>无主机</translation></message>
<message><source>No host is set</source><translation>未设置主机</translation></message>
<message><source>Enter the slave's host name or IP address.</source><translation>请输入从站的主机名或 IP 地址。</translation></message>
<message><source>unknown host</source><translation>主机未知</translation></message>
<message><source>The host name "%1" is unknown</source><translation>主机名“%1”未知</translation></message>
<message><source>Check its spelling and the name server, or use the IP address.</source><translation>请检查其拼写和域名服务器，或改用 IP 地址。</translation></message>
<message><source>unknown local host</source><translation>本地主机未知</translation></message>
<message><source>The local host name "%1" is unknown</source><translation>本地主机名“%1”未知</translation></message>
<message><source>Leave Local host empty, or enter an address of this computer.</source><translation>请将“本地主机”留空，或输入本机的某个地址。</translation></message>
<message><source>cannot bind</source><translation>无法绑定</translation></message>
<message><source>Cannot send from %1: %2</source><translation>无法从 %1 发送：%2</translation></message>
<message><source>Local host must be an address of this computer and Local port must be free.</source><translation>“本地主机”必须是本机的地址，且“本地端口”必须未被占用。</translation></message>
<message><source>port in use</source><translation>端口被占用</translation></message>
<message><source>Cannot listen on %1: the port is already in use</source><translation>无法在 %1 上监听：端口已被占用</translation></message>
<message><source>Stop the program that holds it, or choose another port.</source><translation>请停止占用该端口的程序，或选择其他端口。</translation></message>
<message><source>port needs rights</source><translation>端口需要权限</translation></message>
<message><source>Cannot listen on %1: this user has no permission for that port</source><translation>无法在 %1 上监听：当前用户没有该端口的权限</translation></message>
<message><source>Choose a port above 1023, such as 1502, or grant the program the right to use low ports.</source><translation>请选择大于 1023 的端口（如 1502），或授予程序使用低端口的权限。</translation></message>
<message><source>cannot listen</source><translation>无法监听</translation></message>
<message><source>Cannot listen on %1: %2</source><translation>无法在 %1 上监听：%2</translation></message>
<message><source>Use localhost, an address of this computer, or an empty host for all networks.</source><translation>请使用 localhost 或本机的某个地址，或将主机留空以监听所有网络。</translation></message>
<message><source>connection refused</source><translation>连接被拒绝</translation></message>
<message><source>Connection refused by %1</source><translation>连接被 %1 拒绝</translation></message>
<message><source>Nothing listens on that port: check the port number and that Modbus is enabled on the device.</source><translation>该端口上没有程序在监听：请检查端口号，以及设备是否已启用 Modbus。</translation></message>
<message><source>host unreachable</source><translation>主机不可达</translation></message>
<message><source>Cannot reach %1: %2</source><translation>无法访问 %1：%2</translation></message>
<message><source>Check the address, the cable, and that this computer is on the device's network.</source><translation>请检查地址、网线，以及本机是否在设备所在的网络中。</translation></message>
<message><source>connection closed</source><translation>连接已关闭</translation></message>
<message><source>%1 closed the connection</source><translation>%1 关闭了连接</translation></message>
<message><source>The device may have restarted or dropped an idle connection. It may also allow only one master, or want TLS.</source><translation>设备可能已重启，或断开了空闲连接。也可能它只允许一个主站，或要求使用 TLS。</translation></message>
<message><source>udp unreachable</source><translation>UDP 不可达</translation></message>
<message><source>Nothing listens for UDP on %1</source><translation>%1 上没有程序在监听 UDP</translation></message>
<message><source>Check the port number, and that the device uses UDP rather than TCP.</source><translation>请检查端口号，并确认设备使用的是 UDP 而不是 TCP。</translation></message>
<message><source>several answer</source><translation>多个设备响应</translation></message>
<message><source>Several devices answer on %1: %2 is used, and %3 is not</source><translation>%1 上有多个设备响应：采用 %2，不采用 %3</translation></message>
<message><source>Use the device's own address instead of the broadcast address.</source><translation>请使用设备自己的地址，而不是广播地址。</translation></message>
<message><source>too many connections</source><translation>连接过多</translation></message>
<message><source>Turned a master away: %1 are connected already</source><translation>已拒绝一个主站：已有 %1 个主站连接</translation></message>
<message><source>Set an idle timeout, or find the master that opens connections and never closes them.</source><translation>请设置空闲超时，或找出只建立连接却从不关闭的主站。</translation></message>
<message><source>no serial port</source><translation>无串口</translation></message>
<message><source>No serial port is set</source><translation>未设置串口</translation></message>
<message><source>serial missing</source><translation>串口不存在</translation></message>
<message><source>The serial port %1 does not exist</source><translation>串口 %1 不存在</translation></message>
<message><source>Plug the adapter in and check its name; "coilbox-cli ports" lists the ports.</source><translation>请插入适配器并检查其名称；"coilbox-cli ports" 可列出串口。</translation></message>
<message><source>serial denied</source><translation>串口无权限</translation></message>
<message><source>This user has no permission to open %1</source><translation>当前用户无权打开 %1</translation></message>
<message><source>Join the port's group (dialout on Debian), then log in again.</source><translation>请加入该串口所属的用户组（Debian 上为 dialout），然后重新登录。</translation></message>
<message><source>serial busy</source><translation>串口被占用</translation></message>
<message><source>The serial port %1 is in use by another program or interface</source><translation>串口 %1 正被其他程序或接口使用</translation></message>
<message><source>Close it there first.</source><translation>请先在那里关闭它。</translation></message>
<message><source>serial unusable</source><translation>串口不可用</translation></message>
<message><source>Cannot use %1 as a serial port: %2</source><translation>无法将 %1 用作串口：%2</translation></message>
<message><source>Check the name, and that the adapter supports the speed, parity, data bits, stop bits and RTS control.</source><translation>请检查名称，并确认适配器支持所设的波特率、校验位、数据位、停止位和 RTS 控制。</translation></message>
<message><source>serial unplugged</source><translation>串口已拔出</translation></message>
<message><source>The serial port %1 was unplugged or closed</source><translation>串口 %1 已被拔出或关闭</translation></message>
<message><source>Plug it back in; it reopens by itself.</source><translation>请重新插入；它会自动重新打开。</translation></message>
<message><source>serial line errors</source><translation>串行线路错误</translation></message>
<message><source>%1 counted %2 parity, %3 framing and %4 overrun errors</source><translation>%1 统计到 %2 个奇偶校验错误、%3 个帧错误和 %4 个溢出错误</translation></message>
<message><source>Speed, parity, data bits and stop bits must match the other end. For overruns, lower the speed.</source><translation>波特率、校验位、数据位和停止位必须与对端一致。若有溢出，请降低波特率。</translation></message>
<message><source>rts delay shortened</source><translation>RTS 延迟被缩短</translation></message>
<message><source>The driver of %1 keeps RTS up for only %2 ms before sending and %3 ms after</source><translation>%1 的驱动程序只能使 RTS 在发送前保持高电平 %2 ms，发送后保持 %3 ms</translation></message>
<message><source>Choose RTS delays that the driver allows. Linux ends at 100 ms.</source><translation>请选择驱动程序允许的 RTS 延迟。Linux 的上限为 100 ms。</translation></message>
<message><source>connection taken</source><translation>连接被占用</translation></message>
<message><source>%1 dropped the connection %2 times in a row without answering</source><translation>%1 连续 %2 次未响应就断开了连接</translation></message>
<message><source>The device may allow only one connection: close the other master's. Or the port wants TLS: use tls://.</source><translation>设备可能只允许一个连接：请关闭其他主站的连接。或者该端口要求 TLS：请使用 tls://。</translation></message>
<message><source>closes after response</source><translation>响应后即关闭</translation></message>
<message><source>%1 closes the connection right after a response</source><translation>%1 在响应后立即关闭连接</translation></message>
<message><source>Turn on Disconnect after each request (disconnect-after-request) for this interface.</source><translation>请为此接口开启“每次请求后断开”(disconnect-after-request)。</translation></message>
<message><source>no com port control</source><translation>无串口控制</translation></message>
<message><source>%1 does not take RFC 2217 settings: %2</source><translation>%1 不接受 RFC 2217 设置：%2</translation></message>
<message><source>Check that the server's port has RFC 2217 on and allows these settings, or use tcp://HOST:PORT?packet=rtu.</source><translation>请检查服务器的该端口是否已开启 RFC 2217 并允许这些设置，或使用 tcp://HOST:PORT?packet=rtu。</translation></message>
<message><source>dial failed</source><translation>拨号失败</translation></message>
<message><source>The modem on %1 answered: %2</source><translation>%1 上的调制解调器答复：%2</translation></message>
<message><source>Check the modem's power and speed, the telephone line and the number.</source><translation>请检查调制解调器的电源和波特率、电话线以及号码。</translation></message>
<message><source>no call</source><translation>无呼入</translation></message>
<message><source>No slave has connected to %1</source><translation>没有从站连接到 %1</translation></message>
<message><source>Check the address and port that the modem calls, and that Coilbox listens on its network.</source><translation>请检查调制解调器呼叫的地址和端口，并确认 Coilbox 在其所在的网络上监听。</translation></message>
<message><source>unknown caller</source><translation>呼入方未知</translation></message>
<message><source>Turned %1 away: no interface on this port has the registration "%2"</source><translation>已拒绝 %1：此端口上没有注册包为“%2”的接口</translation></message>
<message><source>Copy this text into the Registration of the interface for that modem.</source><translation>请将此文本复制到该调制解调器对应接口的“注册包”中。</translation></message>
<message><source>failed over</source><translation>已切换主机</translation></message>
<message><source>%1 does not respond; trying %2</source><translation>%1 没有响应；正在尝试 %2</translation></message>
<message><source>Check the host that failed.</source><translation>请检查发生故障的主机。</translation></message>
<message><source>not running</source><translation>未运行</translation></message>
<message><source>The interface is not open</source><translation>接口未打开</translation></message>
<message><source>Press Run first.</source><translation>请先按“运行”。</translation></message>
<message><source>still running</source><translation>仍在运行</translation></message>
<message><source>The scanner needs the line for itself</source><translation>扫描需要独占线路</translation></message>
<message><source>Stop running first.</source><translation>请先停止运行。</translation></message>
<message><source>cannot accept</source><translation>无法接受连接</translation></message>
<message><source>Turned a master away: %1</source><translation>已拒绝一个主站：%1</translation></message>
<message><source>Raise the limit on open files (ulimit -n), or set an idle timeout.</source><translation>请提高打开文件数的上限（ulimit -n），或设置空闲超时。</translation></message>
<message><source>tls incomplete</source><translation>TLS 不完整</translation></message>
<message><source>The security settings do not fit together: %1</source><translation>安全设置互不匹配：%1</translation></message>
<message><source>Add the missing setting, or clear the one that has no effect.</source><translation>请补上缺少的设置，或清除不起作用的设置。</translation></message>
<message><source>tls file</source><translation>TLS 文件</translation></message>
<message><source>Cannot use %1 for TLS: %2</source><translation>无法将 %1 用于 TLS：%2</translation></message>
<message><source>Name a PEM file that this user can read. A key must be RSA or EC, without a passphrase.</source><translation>请指定当前用户可读取的 PEM 文件。私钥必须是 RSA 或 EC，且不带口令。</translation></message>
<message><source>tls key mismatch</source><translation>TLS 私钥不匹配</translation></message>
<message><source>The key in %1 does not belong to the certificate in %2</source><translation>%1 中的私钥与 %2 中的证书不匹配</translation></message>
<message><source>Name the key with which this certificate was requested.</source><translation>请指定申请此证书时所用的私钥。</translation></message>
<message><source>tls unknown issuer</source><translation>TLS 颁发者未知</translation></message>
<message><source>The certificate of %1 is not from a trusted issuer. It is for %2, from %3 to %4, with the SHA-256 fingerprint %5</source><translation>%1 的证书不是由受信任的颁发者签发的。它颁发给 %2，有效期从 %3 到 %4，SHA-256 指纹为 %5</translation></message>
<message><source>Name its issuer's certificate, and the root above that, as ca. Or compare the fingerprint with the device's own, and pin it.</source><translation>请将其颁发者的证书及上级根证书指定为 ca。或者将该指纹与设备自身的指纹核对，然后将其固定。</translation></message>
<message><source>tls wrong name</source><translation>TLS 名称不符</translation></message>
<message><source>The certificate of %1 is for another name. It is for %2, from %3 to %4, with the SHA-256 fingerprint %5</source><translation>%1 的证书是颁发给其他名称的。该证书颁发给 %2，有效期为 %3 至 %4，SHA-256 指纹为 %5</translation></message>
<message><source>Use the name in the certificate as the host, or pin the fingerprint.</source><translation>请用证书中的名称作为主机，或固定该指纹。</translation></message>
<message><source>tls expired</source><translation>TLS 证书过期</translation></message>
<message><source>The certificate of %1, or of its issuer, has expired or is not valid yet. It is for %2, from %3 to %4, with the SHA-256 fingerprint %5</source><translation>%1 或其颁发者的证书已过期或尚未生效。该证书颁发给 %2，有效期为 %3 至 %4，SHA-256 指纹为 %5</translation></message>
<message><source>Check this computer's clock, and have the certificate renewed.</source><translation>请检查本机时钟，并更新证书。</translation></message>
<message><source>tls not pinned</source><translation>TLS 非固定证书</translation></message>
<message><source>The certificate of %1 is not the pinned one. It is for %2, from %3 to %4, with the SHA-256 fingerprint %5</source><translation>%1 的证书不是已固定的证书。该证书颁发给 %2，有效期为 %3 至 %4，SHA-256 指纹为 %5</translation></message>
<message><source>If the device really has a new certificate, replace the pinned fingerprint.</source><translation>如果设备确实换了新证书，请替换已固定的指纹。</translation></message>
<message><source>tls no certificate</source><translation>TLS 无证书</translation></message>
<message><source>Turned %1 away: it showed no certificate</source><translation>已拒绝 %1：对方未出示证书</translation></message>
<message><source>Give that program a client certificate from a trusted issuer.</source><translation>请为该程序提供由受信任的颁发者签发的客户端证书。</translation></message>
<message><source>tls refused</source><translation>TLS 被拒绝</translation></message>
<message><source>%1 ended the TLS connection before its first response%2</source><translation>%1 在首次响应之前终止了 TLS 连接%2</translation></message>
<message><source>It probably demands a client certificate, or does not trust ours: check cert and key.</source><translation>对方可能要求客户端证书，或不信任本方证书：请检查 cert 和 key。</translation></message>
<message><source>tls handshake</source><translation>TLS 握手失败</translation></message>
<message><source>No TLS connection with %1: %2</source><translation>无法与 %1 建立 TLS 连接：%2</translation></message>
<message><source>If it speaks plain Modbus, use the interface type TCP. Otherwise it needs TLS 1.2 or later.</source><translation>如果对方使用明文 Modbus，请选用 TCP 接口类型。否则对方需支持 TLS 1.2 或更高版本。</translation></message>
<message><source>tls expected</source><translation>需要 TLS</translation></message>
<message><source>%1 wants TLS, and this connection is plain TCP</source><translation>%1 要求 TLS，而此连接是明文 TCP</translation></message>
<message><source>Use the interface type TLS: tls://HOST:PORT.</source><translation>请使用 TLS 接口类型：tls://HOST:PORT。</translation></message>
<message><source>tls plain client</source><translation>客户端未用 TLS</translation></message>
<message><source>Turned %1 away: it sent plain TCP to a TLS port</source><translation>已拒绝 %1：对方向 TLS 端口发送了明文 TCP</translation></message>
<message><source>Switch TLS on in that master, or give it an interface of the type TCP.</source><translation>请在该主站上开启 TLS，或为它提供一个 TCP 类型的接口。</translation></message>
<message><source>bad crc</source><translation>CRC 错误</translation></message>
<message><source>Bad CRC: the frame ends in %1, its bytes give %2</source><translation>CRC 错误：帧以 %1 结尾，按其字节计算应为 %2</translation></message>
<message><source>Check the speed, parity, wiring and packet type; raise the EOM timeout if frames arrive in pieces.</source><translation>请检查波特率、校验位、接线和数据包类型；如果帧分段到达，请增大 EOM 超时。</translation></message>
<message><source>frame too short</source><translation>帧过短</translation></message>
<message><source>Only %1 bytes arrived; the shortest frame has %2</source><translation>只收到 %1 个字节；最短的帧为 %2 个字节</translation></message>
<message><source>Check the speed, parity and packet type; raise the EOM timeout if frames arrive in pieces.</source><translation>请检查波特率、校验位和数据包类型；如果帧分段到达，请增大 EOM 超时。</translation></message>
<message><source>frame too long</source><translation>帧过长</translation></message>
<message><source>No frame ended within %1 bytes</source><translation>%1 个字节内未出现帧结尾</translation></message>
<message><source>Check the speed, parity and packet type.</source><translation>请检查波特率、校验位和数据包类型。</translation></message>
<message><source>frame incomplete</source><translation>帧不完整</translation></message>
<message><source>The frame stopped after %1 of %2 bytes</source><translation>帧应有 %2 个字节，但在 %1 个字节后中断</translation></message>
<message><source>Raise the EOM timeout if frames arrive in pieces.</source><translation>如果帧分段到达，请增大 EOM 超时。</translation></message>
<message><source>ascii no start</source><translation>ASCII 无起始符</translation></message>
<message><source>Data arrived without the colon that starts an ASCII frame</source><translation>收到的数据缺少 ASCII 帧起始的冒号</translation></message>
<message><source>Check the speed, parity and data bits, and that the other end uses ASCII packets.</source><translation>请检查波特率、校验位和数据位，并确认对端使用 ASCII 数据包。</translation></message>
<message><source>ascii restarted</source><translation>ASCII 重新起始</translation></message>
<message><source>A colon began a new frame before this one ended</source><translation>本帧尚未结束，就有冒号开始了新的一帧</translation></message>
<message><source>Check the wiring, and that only one master is on the line.</source><translation>请检查接线，并确认线路上只有一个主站。</translation></message>
<message><source>ascii no end</source><translation>ASCII 无结束符</translation></message>
<message><source>The ASCII frame does not end in CR LF</source><translation>ASCII 帧未以 CR LF 结尾</translation></message>
<message><source>Check the serial settings; raise the EOM timeout if frames arrive in pieces.</source><translation>请检查串口设置；如果帧分段到达，请增大 EOM 超时。</translation></message>
<message><source>ascii odd length</source><translation>ASCII 长度为奇数</translation></message>
<message><source>The ASCII frame has %1 hex digits, so half a byte is missing</source><translation>ASCII 帧有 %1 个十六进制数字，因此缺少半个字节</translation></message>
<message><source>Check the serial settings and the wiring.</source><translation>请检查串口设置和接线。</translation></message>
<message><source>ascii not hex</source><translation>ASCII 非十六进制</translation></message>
<message><source>Character %1 of the ASCII frame is byte %2, not a hex digit</source><translation>ASCII 帧的第 %1 个字符是字节 %2，不是十六进制数字</translation></message>
<message><source>Check the parity and data bits.</source><translation>请检查校验位和数据位。</translation></message>
<message><source>bad lrc</source><translation>LRC 错误</translation></message>
<message><source>Bad LRC: the frame ends in %1, its bytes give %2</source><translation>LRC 错误：帧以 %1 结尾，按其字节计算应为 %2</translation></message>
<message><source>bad protocol id</source><translation>协议 ID 错误</translation></message>
<message><source>The header has protocol identifier %1; Modbus TCP has 0</source><translation>报文头中的协议标识符为 %1；Modbus TCP 应为 0</translation></message>
<message><source>The other end may use RTU or ASCII packets, or not be a Modbus device.</source><translation>对端可能使用 RTU 或 ASCII 数据包，也可能不是 Modbus 设备。</translation></message>
<message><source>bad mbap length</source><translation>MBAP 长度无效</translation></message>
<message><source>The header gives a length of %1; the least is 2</source><translation>报文头给出的长度为 %1；最小应为 2</translation></message>
<message><source>pdu too large</source><translation>PDU 过大</translation></message>
<message><source>A PDU of %1 bytes arrived; Max PDU size is %2</source><translation>收到 %1 个字节的 PDU；“最大 PDU 长度”为 %2</translation></message>
<message><source>Raise Max PDU size to accept it.</source><translation>增大“最大 PDU 长度”即可接受。</translation></message>
<message><source>timeout</source><translation>超时</translation></message>
<message><source>No response from slave %1 within %2 ms (timeout)</source><translation>从站 %1 在 %2 ms 内无响应（超时）</translation></message>
<message><source>Check the slave ID (on TCP try 0, 1 and 255), the packet type, and any serial settings; or raise the timeout.</source><translation>请检查从站 ID（TCP 上可试 0、1 和 255）、数据包类型以及串口设置（如有）；或增大超时。</translation></message>
<message><source>write unconfirmed</source><translation>写入未确认</translation></message>
<message><source>The write may or may not have happened. %1</source><translation>写入可能已执行，也可能未执行。%1</translation></message>
<message><source>Read the value back before writing again.</source><translation>再次写入前，请先回读该值。</translation></message>
<message><source>write reply invalid</source><translation>写入响应无效</translation></message>
<message><source>late response</source><translation>响应迟到</translation></message>
<message><source>The response from slave %1 was late by %2 ms and was not used</source><translation>从站 %1 的响应迟到了 %2 ms，未被采用</translation></message>
<message><source>Raise the response timeout.</source><translation>请增大响应超时。</translation></message>
<message><source>unexpected frame</source><translation>意外的帧</translation></message>
<message><source>A frame arrived that nothing had asked for</source><translation>收到一个未经请求的帧</translation></message>
<message><source>Raise the response timeout, and check for a second master on the line. Some devices also send frames of their own.</source><translation>请增大响应超时，并检查线路上是否有第二个主站。有些设备也会主动发送帧。</translation></message>
<message><source>no slave found</source><translation>未找到从站</translation></message>
<message><source>None of the %1 slave IDs answered</source><translation>%1 个从站 ID 均无响应</translation></message>
<message><source>Check the wiring and the packet type, try more speeds and parities, or raise the timeout.</source><translation>请检查接线和数据包类型，尝试更多波特率和校验方式，或增大超时。</translation></message>
<message><source>no way in</source><translation>无法连通</translation></message>
<message><source>Nothing answers on %1, with any of the %2 settings and slave IDs tried</source><translation>已尝试 %2 种设置和从站 ID，%1 上均无响应</translation></message>
<message><source>Check the wiring, and that Modbus is switched on in the device. A slow device needs a longer timeout.</source><translation>请检查接线，并确认设备已开启 Modbus。较慢的设备需要更长的超时。</translation></message>
<message><source>line in use</source><translation>线路被占用</translation></message>
<message><source>Another master is talking on %1, so Coilbox does not transmit</source><translation>另一个主站正在 %1 上通信，因此 Coilbox 不发送</translation></message>
<message><source>Disconnect that master, or listen to it: Monitor mode and sniff find the speed and the slave IDs without sending.</source><translation>请断开该主站，或对其进行监听：监视模式和 sniff 无需发送即可找出波特率和从站 ID。</translation></message>
<message><source>no sunspec</source><translation>无 SunSpec</translation></message>
<message><source>Slave %1 has no SunSpec marker at holding 40000, 0 or 50000</source><translation>从站 %1 在保持寄存器 40000、0 或 50000 处均无 SunSpec 标记</translation></message>
<message><source>Check the slave ID, and that SunSpec is switched on in the device. Identify tries other IDs and other maps.</source><translation>请检查从站 ID，并确认设备已开启 SunSpec。“识别”会尝试其他 ID 和其他寄存器映射表。</translation></message>
<message><source>nothing readable</source><translation>无可读地址</translation></message>
<message><source>Slave %1 answers, but refuses each address that was tried</source><translation>从站 %1 有响应，但拒绝了尝试过的每个地址</translation></message>
<message><source>Survey all addresses, which takes longer, or import the vendor's register map.</source><translation>请探查所有地址（耗时更长），或导入厂商的寄存器映射表。</translation></message>
<message><source>cancelled</source><translation>已取消</translation></message>
<message><source>Stopped before it finished</source><translation>尚未完成即已停止</translation></message>
<message><source>Check what was done, then repeat the rest.</source><translation>请检查已完成的部分，再重做其余部分。</translation></message>
<message><source>host changed</source><translation>主机已切换</translation></message>
<message><source>The write began on %1, which was lost, so the rest was not sent to %2</source><translation>写入在 %1 上开始，但该连接已丢失，因此其余部分未发送到 %2</translation></message>
<message><source>Read both hosts, then write again.</source><translation>请先读取两台主机，再重新写入。</translation></message>
<message><source>read back failed</source><translation>回读失败</translation></message>
<message><source>The write was confirmed, but reading it back failed. %1</source><translation>写入已确认，但回读失败。%1</translation></message>
<message><source>Do not write again. If the register cannot be read, mark it Write only.</source><translation>请勿再次写入。如果该寄存器无法读取，请将其标记为“只写”。</translation></message>
<message><source>register changed</source><translation>寄存器已更改</translation></message>
<message><source>A register was changed or deleted while its write was waiting</source><translation>寄存器在等待写入期间被更改或删除</translation></message>
<message><source>Check the register, then write again.</source><translation>请检查该寄存器，再重新写入。</translation></message>
<message><source>staged dropped</source><translation>暂存值已丢弃</translation></message>
<message><source>Staged values that an edit has made void, and that will not be sent: %1</source><translation>因编辑而作废、不会发送的暂存值：%1</translation></message>
<message><source>Stage them again if they are still wanted.</source><translation>如果仍然需要，请重新暂存。</translation></message>
<message><source>poll write ended</source><translation>轮询写入已结束</translation></message>
<message><source>Polling no longer writes %1, so as not to undo another write to it</source><translation>轮询不再写入 %1，以免覆盖对它的另一次写入</translation></message>
<message><source>Check its value, then allow Write on poll again.</source><translation>请检查其值，再重新允许“轮询时写入”。</translation></message>
<message><source>adapter echo</source><translation>适配器回显</translation></message>
<message><source>The line echoes what is sent; the echo was skipped</source><translation>线路会回显所发送的内容；已跳过回显</translation></message>
<message><source>Normal for some RS-485 adapters. Set Echo to "on" so that a first write is not confirmed by its own echo.</source><translation>对某些 RS-485 适配器属正常现象。请将“回显”设为“开”(on)，以免首次写入被其自身的回显确认。</translation></message>
<message><source>noise</source><translation>噪声</translation></message>
<message><source>Skipped %1 bytes of noise before a frame: %2</source><translation>已跳过帧前 %1 个字节的噪声：%2</translation></message>
<message><source>A stray 00 or ff means that the RS-485 bus needs bias resistors; text is a serial server's banner.</source><translation>零散的 00 或 ff 表示 RS-485 总线需要偏置电阻；文本则是串口服务器的欢迎信息。</translation></message>
<message><source>trailing bytes</source><translation>帧后多余字节</translation></message>
<message><source>Skipped %1 bytes after the frame: %2</source><translation>已跳过帧后的 %1 个字节：%2</translation></message>
<message><source>The device pads its frames, or the bus needs bias resistors.</source><translation>设备在帧后加了填充，或总线需要偏置电阻。</translation></message>
<message><source>split frame</source><translation>帧被拆分</translation></message>
<message><source>The response paused for %1 ms in the middle and was joined</source><translation>响应中途停顿了 %1 ms，已拼接</translation></message>
<message><source>Usual for USB adapters. Keep the EOM timeout above the pause.</source><translation>这在 USB 适配器上很常见。请使 EOM 超时大于该停顿时间。</translation></message>
<message><source>other slaves frame</source><translation>其他从站的帧</translation></message>
<message><source>Skipped a frame of slave %1 while waiting for slave %2</source><translation>等待从站 %2 时跳过了从站 %1 的一帧</translation></message>
<message><source>A slave answers late, a second master is on the line, or the slave ID is wrong.</source><translation>某个从站响应迟到、线路上有第二个主站，或从站 ID 有误。</translation></message>
<message><source>stale response</source><translation>过期响应</translation></message>
<message><source>Skipped a response with the old transaction id %1</source><translation>已跳过带有旧事务 ID %1 的响应</translation></message>
<message><source>The device repeats responses or sends them very late.</source><translation>设备重复发送响应，或发送得很晚。</translation></message>
<message><source>shared responses</source><translation>响应被共享</translation></message>
<message><source>Slave %1 sent a response that nothing had asked for, so another master shares this line</source><translation>从站 %1 发送了未经请求的响应，说明有另一个主站共用此线路</translation></message>
<message><source>Each read now waits out the response timeout for a second response. Make the serial server answer only the client that asked, or stop the other master.</source><translation>现在每次读取都会等到响应超时，以查看是否有第二个响应。请让串口服务器只响应发出请求的客户端，或停止另一个主站。</translation></message>
<message><source>rival response</source><translation>响应冲突</translation></message>
<message><source>Two different responses of slave %1 fit the request, so neither is used</source><translation>从站 %1 有两个不同的响应都与请求相符，因此均不采用</translation></message>
<message><source>Make the serial server answer only the client that asked, or stop the other master.</source><translation>请让串口服务器只响应发出请求的客户端，或停止另一个主站。</translation></message>
<message><source>swapped crc</source><translation>CRC 字节颠倒</translation></message>
<message><source>The device sends the two CRC bytes swapped</source><translation>设备发送的两个 CRC 字节顺序颠倒</translation></message>
<message><source>Turning Strict checking off (--lenient) accepts it.</source><translation>关闭“严格检查”(--lenient) 即可接受。</translation></message>
<message><source>ascii bare line feed</source><translation>ASCII 仅有 LF</translation></message>
<message><source>The ASCII frame ends in LF without CR</source><translation>ASCII 帧以 LF 结尾，缺少 CR</translation></message>
<message><source>ascii other start</source><translation>ASCII 起始符不同</translation></message>
<message><source>The ASCII frame starts with "%1" instead of a colon</source><translation>ASCII 帧以“%1”而不是冒号开头</translation></message>
<message><source>wrong mbap length</source><translation>MBAP 长度不符</translation></message>
<message><source>The MBAP header gives a length of %1 where the PDU makes it %2</source><translation>MBAP 报文头给出的长度为 %1，而按 PDU 应为 %2</translation></message>
<message><source>wide byte count</source><translation>字节计数过宽</translation></message>
<message><source>The byte count takes two bytes instead of one</source><translation>字节计数占了两个字节，而不是一个</translation></message>
<message><source>Turning Strict checking off for this device (--lenient) accepts it.</source><translation>对此设备关闭“严格检查”(--lenient) 即可接受。</translation></message>
<message><source>universal id</source><translation>通用 ID</translation></message>
<message><source>Slave %1 answered the request for ID %2</source><translation>从站 %1 响应了发给 ID %2 的请求</translation></message>
<message><source>Ask it under its own ID, or turn Strict checking off (--lenient).</source><translation>请用它自己的 ID 发送请求，或关闭“严格检查”(--lenient)。</translation></message>
<message><source>block split</source><translation>块已拆分</translation></message>
<message><source>Slave %1 refused %2 addresses from %3 in one request; reading them in parts</source><translation>从站 %1 拒绝在一次请求中读取从 %3 起的 %2 个地址；改为分段读取</translation></message>
<message><source>The block has a hole or is too long for the device. Set Max registers, or remove the register at fault.</source><translation>该块有空缺，或对设备来说过长。请设置“最大寄存器数”，或删除有问题的寄存器。</translation></message>
<message><source>try other write</source><translation>请换写入功能码</translation></message>
<message><source>Slave %1 refused function %2 and may accept only function %3</source><translation>从站 %1 拒绝了功能码 %2，可能只接受功能码 %3</translation></message>
<message><source>Switch Use write-single functions (--single), or set the register's write function.</source><translation>请切换“使用单个写入功能码”(--single)，或设置该寄存器的写入功能码。</translation></message>
<message><source>%1 does not answer and is polled less often, to leave the line to the others</source><translation>%1 无响应，已降低其轮询频率，以便把线路让给其他设备</translation></message>
<message><source>Check the device. It is polled normally again once it answers.</source><translation>请检查该设备。一旦它有响应，即恢复正常轮询。</translation></message>
<message><source>Exception 1 (illegal function) from slave %1 for %2</source><translation>从站 %1 对 %2 返回异常 1（非法功能）</translation></message>
<message><source>The device lacks this function: check the table, or for writes try the write-single functions.</source><translation>设备不支持此功能码：请检查所选的表；如果是写入，可尝试单个写入功能码。</translation></message>
<message><source>illegal address</source><translation>非法地址</translation></message>
<message><source>Exception 2 (illegal data address) from slave %1 for %2</source><translation>从站 %1 对 %2 返回异常 2（非法数据地址）</translation></message>
<message><source>Check the table and the count. Manuals often count from 1, messages count from 0.</source><translation>请检查表和数量。手册常从 1 开始编号，而报文从 0 开始。</translation></message>
<message><source>illegal value</source><translation>非法值</translation></message>
<message><source>Exception 3 (illegal data value) from slave %1 for %2</source><translation>从站 %1 对 %2 返回异常 3（非法数据值）</translation></message>
<message><source>Ask for fewer values, check the value's range, and check the 32/64-bit settings.</source><translation>请减少请求的值的数量，检查值的范围，并检查 32/64 位设置。</translation></message>
<message><source>device failure</source><translation>设备故障</translation></message>
<message><source>Exception 4 (slave device failure) from slave %1 for %2</source><translation>从站 %1 对 %2 返回异常 4（从站设备故障）</translation></message>
<message><source>The device tried and failed: see its own diagnostics.</source><translation>设备已尝试执行但失败：请查看设备自身的诊断信息。</translation></message>
<message><source>device busy</source><translation>设备忙</translation></message>
<message><source>Exception %3 (%4) from slave %1 for %2</source><translation>从站 %1 对 %2 返回异常 %3（%4）</translation></message>
<message><source>The device is working on something long: ask again later.</source><translation>设备正在处理耗时的任务：请稍后再请求。</translation></message>
<message><source>gateway no path</source><translation>网关无路径</translation></message>
<message><source>Exception 10 (gateway path unavailable) for slave %1, %2</source><translation>异常 10（网关路径不可用）：从站 %1，%2</translation></message>
<message><source>Check the slave ID and the gateway's routing.</source><translation>请检查从站 ID 和网关的路由。</translation></message>
<message><source>gateway no response</source><translation>网关目标无响应</translation></message>
<message><source>Exception 11 (gateway target failed to respond) for slave %1, %2</source><translation>异常 11（网关目标设备未响应）：从站 %1，%2</translation></message>
<message><source>Check the slave ID, and the line behind the gateway.</source><translation>请检查从站 ID 以及网关后面的线路。</translation></message>
<message><source>other exception</source><translation>其他异常</translation></message>
<message><source>Look the code up in the device's manual.</source><translation>请在设备手册中查阅该代码。</translation></message>
<message><source>The response has transaction id %1, not %2</source><translation>响应的事务 ID 是 %1，而不是 %2</translation></message>
<message><source>Turning Strict checking off (--lenient) accepts an id that is zero, byte-swapped or off by one.</source><translation>关闭“严格检查”(--lenient) 即可接受为零、字节颠倒或相差 1 的 ID。</translation></message>
<message><source>wrong slave id</source><translation>从站 ID 不符</translation></message>
<message><source>The response has unit id %1, not %2</source><translation>响应的单元 ID 是 %1，而不是 %2</translation></message>
<message><source>wrong function</source><translation>功能码不符</translation></message>
<message><source>The response has function %1, not %2</source><translation>响应的功能码是 %1，而不是 %2</translation></message>
<message><source>It may answer an earlier request: raise the response timeout.</source><translation>它可能是对先前请求的响应：请增大响应超时。</translation></message>
<message><source>wrong echo</source><translation>回显不符</translation></message>
<message><source>The response repeats the %1 as %2, not %3</source><translation>响应回显的%1是 %2，而不是 %3</translation></message>
<message><source>response too short</source><translation>响应过短</translation></message>
<message><source>The response PDU has %1 bytes and needs %2</source><translation>响应 PDU 有 %1 个字节，但需要 %2 个</translation></message>
<message><source>The device cuts its response short: ask for fewer values.</source><translation>设备截短了响应：请减少请求的值的数量。</translation></message>
<message><source>response too long</source><translation>响应过长</translation></message>
<message><source>The response PDU has %1 bytes where its fields fill %2</source><translation>响应 PDU 有 %1 个字节，而其字段只占 %2 个</translation></message>
<message><source>Turning Strict checking off (--lenient) ignores the rest.</source><translation>关闭“严格检查”(--lenient) 即可忽略多余部分。</translation></message>
<message><source>not enough data</source><translation>数据不足</translation></message>
<message><source>The response has %1 data bytes; %2 were asked for</source><translation>响应有 %1 个数据字节；请求的是 %2 个</translation></message>
<message><source>Check the register types and the 32/64-bit settings.</source><translation>请检查寄存器类型和 32/64 位设置。</translation></message>
<message><source>excess data</source><translation>数据过多</translation></message>
<message><source>The response has %1 data bytes; only %2 were asked for. The surplus is %3</source><translation>响应有 %1 个数据字节；只请求了 %2 个。多余部分为 %3</translation></message>
<message><source>Check the register types and the 32/64-bit settings. Turning Strict checking off (--lenient) ignores the rest.</source><translation>请检查寄存器类型和 32/64 位设置。关闭“严格检查”(--lenient) 即可忽略多余部分。</translation></message>
<message><source>bad byte count</source><translation>字节计数错误</translation></message>
<message><source>The response's byte count is %1; it must be %2 to %3</source><translation>响应的字节计数为 %1；必须为 %2 至 %3</translation></message>
<message><source>The device builds this response wrongly.</source><translation>设备生成的此响应有误。</translation></message>
<message><source>bad response field</source><translation>响应字段错误</translation></message>
<message><source>The response's %1 is %2; it must be %3</source><translation>响应的%1为 %2；必须为 %3</translation></message>
<message><source>The device builds this response wrongly. Turning Strict checking off (--lenient) accepts it if the rest can be read.</source><translation>设备生成的此响应有误。如果其余部分可读，关闭“严格检查”(--lenient) 即可接受。</translation></message>
<message><source>unsupported function</source><translation>不支持的功能码</translation></message>
<message><source>%1 is not supported</source><translation>不支持 %1</translation></message>
<message><source>Use one of the standard functions.</source><translation>请使用标准功能码。</translation></message>
<message><source>writes locked</source><translation>写入已锁定</translation></message>
<message><source>The write lock refused %1</source><translation>写入锁已拒绝：%1</translation></message>
<message><source>Release the write lock if the write is meant.</source><translation>如果确实要写入，请解除写入锁。</translation></message>
<message><source>role may not write</source><translation>角色无权写入</translation></message>
<message><source>%1 may not write, because its certificate has %2</source><translation>%1 无权写入，因为其证书的角色情况为：%2</translation></message>
<message><source>Give it a certificate with one of the roles in write-roles.</source><translation>请为其提供带有 write-roles 中某一角色的证书。</translation></message>
<message><source>no special register</source><translation>无特殊寄存器</translation></message>
<message><source>The device has no %1 register</source><translation>设备没有%1寄存器</translation></message>
<message><source>Name one under Address Mapping and define a register there.</source><translation>请在“地址映射”中指定一个，并在该地址定义寄存器。</translation></message>
<message><source>request size</source><translation>请求长度不符</translation></message>
<message><source>The request PDU has %1 bytes where its fields need %2</source><translation>请求 PDU 有 %1 个字节，而其字段需要 %2 个</translation></message>
<message><source>The master builds this request wrongly. Turning Strict checking off (--lenient) ignores extra bytes.</source><translation>主站生成的此请求有误。关闭“严格检查”(--lenient) 即可忽略多余字节。</translation></message>
<message><source>zero count</source><translation>数量为零</translation></message>
<message><source>The count is 0</source><translation>数量为 0</translation></message>
<message><source>Ask for at least one value, or turn Strict checking off.</source><translation>请至少请求一个值，或关闭“严格检查”。</translation></message>
<message><source>count limit</source><translation>数量超限</translation></message>
<message><source>A count of %1 is over the standard's limit of %2</source><translation>数量 %1 超过了标准规定的上限 %2</translation></message>
<message><source>Ask for fewer values, or turn Check count limits off.</source><translation>请减少请求的值的数量，或关闭“检查数量限制”。</translation></message>
<message><source>count overflow</source><translation>数量溢出</translation></message>
<message><source>A count of %1 does not fit the request's 16-bit field</source><translation>数量 %1 超出了请求中 16 位字段的范围</translation></message>
<message><source>Ask for fewer values.</source><translation>请减少请求的值的数量。</translation></message>
<message><source>byte count overflow</source><translation>字节计数溢出</translation></message>
<message><source>%1 data bytes do not fit a one-byte count</source><translation>%1 个数据字节超出了单字节计数的范围</translation></message>
<message><source>Ask for fewer values, or turn Allow long messages on at both ends.</source><translation>请减少请求的值的数量，或在两端都开启“允许长报文”。</translation></message>
<message><source>exceeds pdu</source><translation>超出 PDU</translation></message>
<message><source>The message would need a PDU of %1 bytes; Max PDU size is %2</source><translation>该报文需要 %1 个字节的 PDU；“最大 PDU 长度”为 %2</translation></message>
<message><source>Ask for fewer values, or raise Max PDU size.</source><translation>请减少请求的值的数量，或增大“最大 PDU 长度”。</translation></message>
<message><source>count mismatch</source><translation>数量不符</translation></message>
<message><source>A count of %1 needs %2 data bytes, but the request has %3</source><translation>数量 %1 需要 %2 个数据字节，但请求中有 %3 个</translation></message>
<message><source>Check the 32/64-bit settings at both ends. Turning Strict checking off (--lenient) ignores extra bytes.</source><translation>请检查两端的 32/64 位设置。关闭“严格检查”(--lenient) 即可忽略多余字节。</translation></message>
<message><source>bad coil value</source><translation>线圈值错误</translation></message>
<message><source>A coil is written with 00 00 or ff 00, not %1</source><translation>写入线圈应使用 00 00 或 ff 00，而不是 %1</translation></message>
<message><source>Turning Strict checking off (--lenient) takes any other value as on.</source><translation>关闭“严格检查”(--lenient) 后，任何其他值都视为“开”。</translation></message>
<message><source>bad request field</source><translation>请求字段错误</translation></message>
<message><source>The request's %1 is %2; it must be %3</source><translation>请求的%1为 %2；必须为 %3</translation></message>
<message><source>The master builds this request wrongly.</source><translation>主站生成的此请求有误。</translation></message>
<message><source>bad file reference</source><translation>文件引用错误</translation></message>
<message><source>The file request's %1 is %2; it must be %3</source><translation>文件请求的%1为 %2；必须为 %3</translation></message>
<message><source>Correct the request. Turning Strict checking off (--lenient) allows addresses above 9999.</source><translation>请更正请求。关闭“严格检查”(--lenient) 即可使用大于 9999 的地址。</translation></message>
<message><source>record past standard</source><translation>记录号超出标准</translation></message>
<message><source>File record %1 is sent, although the standard ends at 9999</source><translation>文件记录 %1 照常发送，但标准规定的上限为 9999</translation></message>
<message><source>Check the record number. With Strict checking off, this is not mentioned.</source><translation>请检查记录号。关闭“严格检查”后不再提示。</translation></message>
<message><source>queue too long</source><translation>队列过长</translation></message>
<message><source>The queue's count register holds %1; a queue has at most 31 values</source><translation>队列的计数寄存器值为 %1；一个队列最多有 31 个值</translation></message>
<message><source>Point the request at the register that holds the count.</source><translation>请让请求指向存放计数的寄存器。</translation></message>
<message><source>cannot mask</source><translation>无法掩码写入</translation></message>
<message><source>%1 holds a float or a single bit, which cannot be masked</source><translation>%1 存放的是浮点数或单个位，无法按掩码写入</translation></message>
<message><source>Write the whole value instead.</source><translation>请改为写入完整的值。</translation></message>
<message><source>no such object</source><translation>无此对象</translation></message>
<message><source>Identification object %1 is not defined</source><translation>未定义标识对象 %1</translation></message>
<message><source>Add it under Device Identification.</source><translation>请在“设备标识”中添加。</translation></message>
<message><source>no such register</source><translation>无此寄存器</translation></message>
<message><source>No register is defined at %1</source><translation>%1 处未定义寄存器</translation></message>
<message><source>Add the register, or correct the master's address and count.</source><translation>请添加该寄存器，或更正主站的地址和数量。</translation></message>
<message><source>outside table</source><translation>超出表范围</translation></message>
<message><source>%1 is outside its table, which has %2 addresses</source><translation>%1 超出了所在表的范围，该表有 %2 个地址</translation></message>
<message><source>Correct the address or count, or enlarge the table under Address Mapping.</source><translation>请更正地址或数量，或在“地址映射”中扩大该表。</translation></message>
<message><source>not writable</source><translation>不可写</translation></message>
<message><source>%1 is not writable</source><translation>%1 不可写</translation></message>
<message><source>Only coils, holding and file registers can be written; a simulated one must be marked Writable.</source><translation>只有线圈、保持寄存器和文件寄存器可以写入；若是模拟的，还必须标记为“可写”。</translation></message>
<message><source>partial value</source><translation>值不完整</translation></message>
<message><source>The transfer covers only part of the value at %1</source><translation>此次传输只涵盖 %1 处的值的一部分</translation></message>
<message><source>Check the 32/64-bit settings at both ends, or turn Whole values only off.</source><translation>请检查两端的 32/64 位设置，或关闭“仅限完整值”。</translation></message>
<message><source>broadcast read</source><translation>广播读取</translation></message>
<message><source>Slave ID 0 is a broadcast, which nobody answers, so it cannot read</source><translation>从站 ID 0 是广播，没有设备会响应，因此不能用于读取</translation></message>
<message><source>Use the device's own ID. If the device does answer to 0, turn Always responds on.</source><translation>请使用设备自己的 ID。如果设备确实会响应 0，请开启“始终响应”。</translation></message>
<message><source>other slave</source><translation>其他从站</translation></message>
<message><source>Slave ID %1 is not served here</source><translation>此处不响应从站 ID %1</translation></message>
<message><source>Normal on a shared line. Otherwise make the slave IDs agree.</source><translation>在共用线路上属正常现象。否则请使从站 ID 一致。</translation></message>
<message><source>broadcast unanswered</source><translation>广播不响应</translation></message>
<message><source>A broadcast gets no response</source><translation>广播不会得到响应</translation></message>
<message><source>Turn Always responds on to answer broadcasts.</source><translation>开启“始终响应”即可响应广播。</translation></message>
<message><source>answered broadcast</source><translation>已响应广播</translation></message>
<message><source>A write to ID 0 is a broadcast, so it went to all %1 simulated devices</source><translation>对 ID 0 的写入是广播，因此已发往全部 %1 个模拟设备</translation></message>
<message><source>Have the master use the device's own ID, if it means only one.</source><translation>如果只针对一个设备，请让主站使用该设备自己的 ID。</translation></message>
<message><source>listen only</source><translation>只听模式</translation></message>
<message><source>Slave %1 is in listen-only mode</source><translation>从站 %1 处于只听模式</translation></message>
<message><source>Send Diagnostics sub-function 1, or stop and run again.</source><translation>请发送诊断子功能 1，或停止后重新运行。</translation></message>
<message><source>duplicate request</source><translation>重复请求</translation></message>
<message><source>The master repeated its request before the response was ready</source><translation>响应尚未就绪，主站就重发了请求</translation></message>
<message><source>Raise the master's timeout.</source><translation>请增大主站的超时。</translation></message>
<message><source>request overtaken</source><translation>请求被取代</translation></message>
<message><source>The master sent a new request before the response was ready</source><translation>响应尚未就绪，主站就发送了新请求</translation></message>
<message><source>Raise the master's timeout. Only TCP packets allow several requests at once.</source><translation>请增大主站的超时。只有 TCP 数据包允许同时有多个请求。</translation></message>
<message><source>request flood</source><translation>请求过多</translation></message>
<message><source>Dropped a request: %1 from this master are waiting already</source><translation>已丢弃一个请求：此主站已有 %1 个请求在等待</translation></message>
<message><source>Make the master wait for its responses.</source><translation>请让主站等待响应。</translation></message>
<message><source>listening only</source><translation>仅监听</translation></message>
<message><source>The monitor only listens, so it sends nothing</source><translation>监视模式只监听，因此不发送任何内容</translation></message>
<message><source>Use Master mode, or let the monitor relay.</source><translation>请使用主站模式，或让监视模式进行转发。</translation></message>
<message><source>not a frame</source><translation>不是帧</translation></message>
<message><source>%1 bytes belong to no frame</source><translation>有 %1 个字节不属于任何帧</translation></message>
<message><source>Normal once, when listening begins in mid-frame. Otherwise check the speed, parity, packet type and wiring.</source><translation>如果从一帧的中途开始监听，出现一次属正常现象。否则请检查波特率、校验位、数据包类型和接线。</translation></message>
<message><source>unanswered</source><translation>未响应</translation></message>
<message><source>No response from slave %1 was heard</source><translation>未监听到从站 %1 的响应</translation></message>
<message><source>The slave is absent or silent, or its side of the line is not tapped.</source><translation>该从站不存在或未响应，或线路上从站一侧未接入监听。</translation></message>
<message><source>doubtful response</source><translation>响应存疑</translation></message>
<message><source>It is not certain which request this frame of slave %1 answers, so its values are not used</source><translation>无法确定从站 %1 的这一帧响应的是哪个请求，因此不采用其值</translation></message>
<message><source>Nothing to do if it is rare. Otherwise look for lost frames and timeouts.</source><translation>偶尔出现则无需处理。否则请排查丢帧和超时。</translation></message>
<message><source>crossed response</source><translation>响应交错</translation></message>
<message><source>Slave %1 answered after the next request had been sent</source><translation>从站 %1 在下一个请求发出之后才响应</translation></message>
<message><source>Raise the master's timeout, and check for a second master on the line.</source><translation>请增大主站的超时，并检查线路上是否有第二个主站。</translation></message>
<message><source>no route</source><translation>无路由</translation></message>
<message><source>There is no one way to slave %1: %2</source><translation>没有通往从站 %1 的唯一路径：%2</translation></message>
<message><source>Add a device with this ID and choose its interface, or listen to one line at a time.</source><translation>请添加具有此 ID 的设备并选择其接口，或一次只监听一条线路。</translation></message>
<message><source>passes all ids</source><translation>转发所有 ID</translation></message>
<message><source>Every request on %1 is passed on, whichever slave it is for</source><translation>%1 上的每个请求都会被转发，无论发给哪个从站</translation></message>
<message><source>If other slaves are on this bus, name the IDs to pass on (--id, or the setting ids).</source><translation>如果此总线上还有其他从站，请指定要转发的 ID（--id 或设置项 ids）。</translation></message>
<message><source>mirror only reads</source><translation>镜像仅供读取</translation></message>
<message><source>The mirror does not serve %1</source><translation>镜像不提供 %1</translation></message>
<message><source>It answers functions 1 to 4 only. Nothing reaches the line.</source><translation>它只响应功能码 1 至 4。不会有任何内容发到线路上。</translation></message>
<message><source>slave not heard</source><translation>未监听到从站</translation></message>
<message><source>No response of slave %1 has been heard on the line</source><translation>线路上尚未监听到从站 %1 的响应</translation></message>
<message><source>Check the slave ID. The mirror has only what the line's own master asks for.</source><translation>请检查从站 ID。镜像中只有该线路自身的主站请求过的内容。</translation></message>
<message><source>not heard</source><translation>未监听到</translation></message>
<message><source>%1 of slave %2 has not been heard on the line</source><translation>线路上尚未监听到从站 %2 的 %1</translation></message>
<message><source>Ask only for what the line's own master reads or writes; Heard Devices lists it.</source><translation>请只请求该线路自身的主站所读取或写入的内容；“监听到的设备”中有列出。</translation></message>
<message><source>heard too long ago</source><translation>太久未监听到</translation></message>
<message><source>%1 of slave %2 was last heard %3 ms ago</source><translation>上次监听到从站 %2 的 %1 是在 %3 ms 前</translation></message>
<message><source>The line's master has stopped asking for it, or asks less often than Mirror stale time allows.</source><translation>该线路的主站已不再请求它，或请求间隔超过了“镜像过期时间”。</translation></message>
<message><source>no longer known</source><translation>值已未知</translation></message>
<message><source>The value of %1 of slave %2 is no longer known: its last read failed, or the line was lost</source><translation>从站 %2 的 %1 的值已无法确知：上次读取失败，或线路已断开</translation></message>
<message><source>It is served again once the master has read it.</source><translation>主站读取到该值后即恢复提供。</translation></message>
<message><source>nothing learned</source><translation>未获知任何值</translation></message>
<message><source>No values were heard, so there is no device to clone</source><translation>未监听到任何值，因此没有可克隆的设备</translation></message>
<message><source>It takes a request together with its response.</source><translation>需要同时监听到请求及其响应。</translation></message>
<message><source>device offline</source><translation>设备离线</translation></message>
<message><source>Slave %1 is switched offline</source><translation>从站 %1 已切换为离线</translation></message>
<message><source>Switch it back on the Devices page.</source><translation>请在“设备”页面将其切换回来。</translation></message>
<message><source>not recorded</source><translation>未记录</translation></message>
<message><source>The recording %1 has no values for %2</source><translation>记录 %1 中没有 %2 的值</translation></message>
<message><source>Name the recorded register under Recorded as.</source><translation>请在“记录名称”中指定所记录的寄存器。</translation></message>
<message><source>injected fault</source><translation>注入的故障</translation></message>
<message><source>Injected by "%1": %2</source><translation>由“%1”注入：%2</translation></message>
<message><source>Switch the rule off on the Faults page.</source><translation>请在“故障注入”页面关闭该规则。</translation></message>
<message><source>fault cannot apply</source><translation>故障不适用</translation></message>
<message><source>The fault "%1" is left out: it needs %2</source><translation>已略过故障“%1”：它需要 %2</translation></message>
<message><source>Choose another fault, or another packet or interface type.</source><translation>请选择其他故障，或其他数据包类型或接口类型。</translation></message>
<message><source>tests failed</source><translation>测试失败</translation></message>
<message><source>%1 of %2 steps failed</source><translation>%2 个步骤中有 %1 个失败</translation></message>
<message><source>Each failure shows what was expected and what came.</source><translation>每项失败都会显示预期结果和实际结果。</translation></message>
<message><source>cannot control</source><translation>无法控制</translation></message>
<message><source>Cannot open the control socket %1: %2</source><translation>无法打开控制套接字 %1：%2</translation></message>
<message><source>Choose another name.</source><translation>请选择其他名称。</translation></message>
<message><source>control refused</source><translation>控制被拒绝</translation></message>
<message><source>The call is refused: %1</source><translation>调用被拒绝：%1</translation></message>
<message><source>Put that right, then call again.</source><translation>请纠正后重新调用。</translation></message>
<message><source>never answers</source><translation>从不响应</translation></message>
<message><source>Slave %1 never answers (requests: %2)</source><translation>从站 %1 从不响应（请求数：%2）</translation></message>
<message><source>Check its power, wiring and ID, or take it off the master's list: each try holds the line up.</source><translation>请检查其电源、接线和 ID，或将其从主站的列表中移除：每次尝试都会占用线路。</translation></message>
<message><source>often silent</source><translation>经常无响应</translation></message>
<message><source>Slave %1 left %2 of %3 requests unanswered</source><translation>从站 %1 对 %3 个请求中的 %2 个未作响应</translation></message>
<message><source>Check its wiring, and compare the master's timeout with its longest response time.</source><translation>请检查其接线，并将主站的超时与该从站的最长响应时间作比较。</translation></message>
<message><source>always refused</source><translation>总被拒绝</translation></message>
<message><source>Slave %1 refuses every %2, most recently with exception %3 (%4)</source><translation>从站 %1 拒绝了每个“%2”请求，最近一次为异常 %3（%4）</translation></message>
<message><source>Correct the master's table, address or count.</source><translation>请更正主站的表、地址或数量。</translation></message>
<message><source>often refused</source><translation>常被拒绝</translation></message>
<message><source>Slave %1 refused %2 of %3 requests with %4, most recently with exception %5 (%6)</source><translation>从站 %1 拒绝了 %3 个“%4”请求中的 %2 个，最近一次为异常 %5（%6）</translation></message>
<message><source>Some of the master's addresses or counts do not suit the slave. The log shows which.</source><translation>主站的某些地址或数量不适用于该从站。具体是哪些可查看日志。</translation></message>
<message><source>another master</source><translation>另有主站</translation></message>
<message><source>Another master is on this line (its requests heard: %1)</source><translation>此线路上有另一个主站（监听到其请求数：%1）</translation></message>
<message><source>A serial line takes one master. Disconnect one, or only listen.</source><translation>一条串行线路只能有一个主站。请断开其中一个，或只进行监听。</translation></message>
<message><source>requests cross</source><translation>请求交错</translation></message>
<message><source>Another master is on this line, or the master gives up too soon: %1 responses came after the next request</source><translation>此线路上有另一个主站，或主站过早放弃等待：有 %1 个响应在下一个请求之后才到达</translation></message>
<message><source>Look for a second master; otherwise raise the master's timeout.</source><translation>请查找是否有第二个主站；若没有，请增大主站的超时。</translation></message>
<message><source>damaged frames</source><translation>帧损坏</translation></message>
<message><source>%1 in 100 frames have a bad checksum</source><translation>每 100 帧中有 %1 帧校验和错误</translation></message>
<message><source>Check termination, bias and shielding, and that no two devices share an ID.</source><translation>请检查终端电阻、偏置和屏蔽，并确认没有两个设备使用同一 ID。</translation></message>
<message><source>nothing decodes</source><translation>无法解码</translation></message>
<message><source>%1 bytes were heard, but not one frame</source><translation>监听到 %1 个字节，但没有一个完整的帧</translation></message>
<message><source>Check the speed, parity and packet type, and try swapping the A and B wires.</source><translation>请检查波特率、校验位和数据包类型，并尝试对调 A、B 线。</translation></message>
<message><source>only responses</source><translation>只有响应</translation></message>
<message><source>%1 responses were heard, but no request</source><translation>监听到 %1 个响应，但没有请求</translation></message>
<message><source>The master's direction is not tapped, and values cannot be placed without it.</source><translation>主站发送的方向未接入监听，缺少它就无法确定值的地址。</translation></message>
<message><source>line saturated</source><translation>线路饱和</translation></message>
<message><source>The line is busy %1 percent of the time</source><translation>线路有 %1% 的时间处于忙碌状态</translation></message>
<message><source>More polling will not fit: raise the speed, or ask for less.</source><translation>已无法容纳更多轮询：请提高波特率，或减少请求量。</translation></message>
<message><source>bad encoding</source><translation>编码错误</translation></message>
<message><source>The bytes %1 are not a valid %2</source><translation>字节 %1 不是有效的 %2</translation></message>
<message><source>Check the register's address, type and byte order.</source><translation>请检查寄存器的地址、类型和字节序。</translation></message>
<message><source>value flagged</source><translation>值被标记</translation></message>
<message><source>The device marks the value %1 with status %2 instead of 1 (valid)</source><translation>设备将值 %1 标记为状态 %2，而不是 1（有效）</translation></message>
<message><source>Look the status up in the device's manual.</source><translation>请在设备手册中查阅该状态。</translation></message>
<message><source>no scale factor</source><translation>无比例因子</translation></message>
<message><source>The power of ten at address %1 is unread or not within -20 to 20</source><translation>地址 %1 处的 10 的幂指数尚未读取，或不在 -20 至 20 之间</translation></message>
<message><source>Read the register first, and check the address of its scale factor.</source><translation>请先读取该寄存器，并检查其比例因子的地址。</translation></message>
<message><source>parts apart</source><translation>分次到达</translation></message>
<message><source>Its words or its scale factor came in separate responses, which may not belong together</source><translation>其各个字或比例因子来自不同的响应，可能互不对应</translation></message>
<message><source>Have the master read the value in one request, and its factor in the same one or both before and after it.</source><translation>请让主站用一个请求读取该值，并在同一请求中读取其因子，或在其前后各读取一次因子。</translation></message>
<message><source>scale changed</source><translation>比例已变化</translation></message>
<message><source>The power of ten at address %1 changed while the value was being read</source><translation>读取该值期间，地址 %1 处的 10 的幂指数发生了变化</translation></message>
<message><source>Read it again.</source><translation>请重新读取。</translation></message>
<message><source>words changed</source><translation>字已变化</translation></message>
<message><source>Its words came in separate responses, and changed between them</source><translation>其各个字来自不同的响应，且在这些响应之间发生了变化</translation></message>
<message><source>The next reading will do. If it happens often, allow requests that are long enough for all its words.</source><translation>等下一次读数即可。如果经常发生，请允许足以容纳其全部字的请求长度。</translation></message>
<message><source>bad value</source><translation>值无效</translation></message>
<message><source>"%1" is not valid for %2: expected %3</source><translation>“%1”对 %2 无效，应为：%3</translation></message>
<message><source>Correct the value.</source><translation>请更正该值。</translation></message>
<message><source>bad hex</source><translation>十六进制错误</translation></message>
<message><source>"%1" at character %2 is not hex bytes</source><translation>第 %2 个字符处的“%1”不是十六进制字节</translation></message>
<message><source>Write two hex digits a byte: 01 03 00 0a.</source><translation>每个字节请写两位十六进制数字：01 03 00 0a。</translation></message>
<message><source>value between steps</source><translation>值不合步长</translation></message>
<message><source>The register cannot hold %1; the nearest value is %2</source><translation>寄存器无法表示 %1；最接近的值是 %2</translation></message>
<message><source>Enter a value that it can hold, or check its type and scale.</source><translation>请输入它能表示的值，或检查其类型和比例。</translation></message>
<message><source>read only</source><translation>只读</translation></message>
<message><source>%1 is marked read-only</source><translation>%1 已标记为只读</translation></message>
<message><source>Clear its setting read-only if the write is meant.</source><translation>如果确实要写入，请清除其 read-only 设置。</translation></message>
<message><source>outside limits</source><translation>超出限值</translation></message>
<message><source>%1 is outside the limits of %2: %3</source><translation>%1 超出了 %2 的限值：%3</translation></message>
<message><source>Check the value, or change the register's Minimum and Maximum.</source><translation>请检查该值，或更改寄存器的“最小值”和“最大值”。</translation></message>
<message><source>writes own scale</source><translation>同时写入自身比例</translation></message>
<message><source>The same write changes the power of ten that %1 depends on</source><translation>同一次写入会改变 %1 所依赖的 10 的幂指数</translation></message>
<message><source>Write the scale factor first, by itself.</source><translation>请先单独写入比例因子。</translation></message>
<message><source>no value to write</source><translation>无值可写入</translation></message>
<message><source>%1 has no value to write</source><translation>%1 没有可写入的值</translation></message>
<message><source>Type one into its Value cell, then press Write.</source><translation>请在其“值”单元格中输入一个值，再按“写入”。</translation></message>
<message><source>unknown setting</source><translation>未知设置</translation></message>
<message><source>There is no setting "%1" here; the nearest are: %2</source><translation>此处没有设置项“%1”；最接近的有：%2</translation></message>
<message><source>Correct the name.</source><translation>请更正名称。</translation></message>
<message><source>bad endpoint</source><translation>端点无效</translation></message>
<message><source>"%1" is not an endpoint: %2</source><translation>“%1”不是端点：%2</translation></message>
<message><source>Use tcp://HOST[:PORT], udp://HOST[:PORT] or serial:PORT.</source><translation>请使用 tcp://HOST[:PORT]、udp://HOST[:PORT] 或 serial:PORT。</translation></message>
<message><source>bad tag</source><translation>标签无效</translation></message>
<message><source>The tag address "%1" is wrong at character %2: expected %3</source><translation>标签地址“%1”的第 %2 个字符有误，应为：%3</translation></message>
<message><source>Tag addresses look like f3.100, U3-6.#50CE.2 or x4.F3.1008.</source><translation>标签地址形如 f3.100、U3-6.#50CE.2 或 x4.F3.1008。</translation></message>
<message><source>honeywell tag</source><translation>Honeywell 标签</translation></message>
<message><source>The tag address "%1" uses function 20 without naming a file</source><translation>标签地址“%1”使用了功能码 20，但未指定文件</translation></message>
<message><source>Define it under File Registers, with the file and record from the device's manual.</source><translation>请按设备手册中的文件号和记录号，在“文件寄存器”中定义它。</translation></message>
<message><source>dummy request gap</source><translation>虚拟请求有空缺</translation></message>
<message><source>Dummy request mode needs a register at every address, but %1 has none</source><translation>虚拟请求模式要求每个地址都有寄存器，但 %1 处没有</translation></message>
<message><source>Define all registers from address 0 on, in the order that the device sends them.</source><translation>请从地址 0 起，按设备发送的顺序定义所有寄存器。</translation></message>
<message><source>bad arguments</source><translation>参数错误</translation></message>
<message><source>Add --help to see what the command takes.</source><translation>加上 --help 可查看该命令接受的参数。</translation></message>
<message><source>unmapped address</source><translation>地址未映射</translation></message>
<message><source>Model address %1 is in no table</source><translation>模型地址 %1 不在任何表中</translation></message>
<message><source>Correct the address, or choose the device's mapping under Address Mapping.</source><translation>请更正地址，或在“地址映射”中选择该设备的映射。</translation></message>
<message><source>mixed sizes</source><translation>大小不一</translation></message>
<message><source>%1 and %2 must have the same size</source><translation>%1 和 %2 的大小必须相同</translation></message>
<message><source>Give them types of one size, or change the address mapping or the 32/64-bit settings.</source><translation>请为它们指定大小相同的类型，或更改地址映射或 32/64 位设置。</translation></message>
<message><source>registers overlap</source><translation>寄存器重叠</translation></message>
<message><source>%1 and %2 overlap</source><translation>%1 与 %2 重叠</translation></message>
<message><source>Fine for two views of the same data; otherwise correct the address or the type.</source><translation>如果是同一数据的两种视图则无妨；否则请更正地址或类型。</translation></message>
<message><source>duplicate name</source><translation>名称重复</translation></message>
<message><source>Another %1 is already named "%2"</source><translation>已有另一个%1名为“%2”</translation></message>
<message><source>unknown name</source><translation>未知名称</translation></message>
<message><source>There is no %1 named "%2"</source><translation>没有名为“%2”的%1</translation></message>
<message><source>Correct the name, or add the missing item.</source><translation>请更正名称，或添加缺少的项。</translation></message>
<message><source>in use</source><translation>使用中</translation></message>
<message><source>"%1" cannot be deleted while "%2" uses it</source><translation>“%1”正被“%2”使用，无法删除</translation></message>
<message><source>Point that one elsewhere, or delete it first.</source><translation>请让后者改用其他项，或先将后者删除。</translation></message>
<message><source>duplicate slave id</source><translation>从站 ID 重复</translation></message>
<message><source>"%1" and "%2" both answer to slave ID %3 on "%4"</source><translation>“%1”和“%2”都在“%4”上响应从站 ID %3</translation></message>
<message><source>Give one another ID, or serve them on different interfaces.</source><translation>请为其中一个改用其他 ID，或将它们放在不同的接口上。</translation></message>
<message><source>over limit</source><translation>超出上限</translation></message>
<message><source>Too many %1: the limit is %2</source><translation>%1过多：上限为 %2</translation></message>
<message><source>Keep within the limit, in several parts if need be.</source><translation>请勿超出上限，必要时可分成几部分。</translation></message>
<message><source>cannot read</source><translation>无法读取</translation></message>
<message><source>Cannot read the file: %1</source><translation>无法读取文件：%1</translation></message>
<message><source>Check the path and its permissions.</source><translation>请检查路径及其权限。</translation></message>
<message><source>cannot write</source><translation>无法写入</translation></message>
<message><source>Cannot write the file: %1</source><translation>无法写入文件：%1</translation></message>
<message><source>Check the folder's permissions and free space, or choose another place.</source><translation>请检查文件夹的权限和可用空间，或选择其他位置。</translation></message>
<message><source>spreadsheet file</source><translation>电子表格文件</translation></message>
<message><source>This is a workbook or an archive, and cannot be read here</source><translation>这是工作簿或压缩包，无法在此读取</translation></message>
<message><source>A register map opens with Import; if that gives this message, the file is cut short. Save anything else as CSV.</source><translation>寄存器映射表请用“导入”打开；如果导入时出现此消息，说明文件不完整。其他内容请另存为 CSV。</translation></message>
<message><source>bad xml</source><translation>XML 错误</translation></message>
<message><source>Correct the file in a text editor.</source><translation>请在文本编辑器中更正该文件。</translation></message>
<message><source>newer format</source><translation>格式较新</translation></message>
<message><source>The file has format version %1, and this Coilbox reads up to version %2</source><translation>文件的格式版本为 %1，而此 Coilbox 最高只能读取版本 %2</translation></message>
<message><source>Open it with a later Coilbox.</source><translation>请用更新版本的 Coilbox 打开。</translation></message>
<message><source>settings conflict</source><translation>设置冲突</translation></message>
<message><source>%1="%2" is used, although the simulation attribute says "%3"</source><translation>已采用 %1="%2"，尽管 simulation 属性为“%3”</translation></message>
<message><source>Delete the simulation attribute, or save the file from the window.</source><translation>请删除 simulation 属性，或在窗口中保存该文件。</translation></message>
<message><source>order dropped</source><translation>字节序已忽略</translation></message>
<message><source>The byte order CDAB does not apply to a text, so ABCD is used</source><translation>字节序 CDAB 不适用于文本，因此使用 ABCD</translation></message>
<message><source>Save the file from the window, or delete the order there.</source><translation>请在窗口中保存该文件，或删除文件中的该字节序。</translation></message>
<message><source>bad csv</source><translation>CSV 错误</translation></message>
<message><source>Correct the file in a text editor or a spreadsheet.</source><translation>请在文本编辑器或电子表格程序中更正该文件。</translation></message>
<message><source>not a recording</source><translation>不是记录文件</translation></message>
<message><source>The file exists and is not a recording, so it is left alone</source><translation>该文件已存在且不是记录文件，因此未作改动</translation></message>
<message><source>recording mismatch</source><translation>记录不匹配</translation></message>
<message><source>The recording has no column for %1</source><translation>记录中没有 %1 的列</translation></message>
<message><source>Record to a new file, or to SQLite, which takes new registers at any time.</source><translation>请记录到新文件，或记录到 SQLite，后者可随时加入新寄存器。</translation></message>
<message><source>recording failed</source><translation>记录失败</translation></message>
<message><source>Passes are not being recorded: %1</source><translation>各轮次目前未被记录：%1</translation></message>
<message><source>Free some disk space; recording then goes on by itself. Polling is not affected.</source><translation>请释放一些磁盘空间；之后记录会自动继续。轮询不受影响。</translation></message>
<message><source>nothing to record</source><translation>无可记录内容</translation></message>
<message><source>No register is defined whose value could be recorded</source><translation>未定义任何可记录其值的寄存器</translation></message>
<message><source>Add or import registers first.</source><translation>请先添加或导入寄存器。</translation></message>
<message><source>recording damaged</source><translation>记录已损坏</translation></message>
<message><source>Only part of the recording is used (%1). Rows read: %2, the last from %3</source><translation>只使用了部分记录（%1）。已读取行数：%2，最后一行的时间为 %3</translation></message>
<message><source>Copy the file again from where it was recorded, if you can.</source><translation>如果可以，请从记录该文件的位置重新复制一份。</translation></message>
<message><source>not a capture</source><translation>不是抓包文件</translation></message>
<message><source>This cannot be read as a capture: %1</source><translation>无法作为抓包文件读取：%1</translation></message>
<message><source>Save it from Wireshark as pcap or pcapng, uncompressed, with Ethernet, IP or serial packets.</source><translation>请在 Wireshark 中将其保存为未压缩的 pcap 或 pcapng，其中应为以太网、IP 或串行数据包。</translation></message>
<message><source>capture cut short</source><translation>抓包不完整</translation></message>
<message><source>The capture is cut short or damaged after %1 packets: %2</source><translation>抓包文件在 %1 个数据包之后被截断或损坏：%2</translation></message>
<message><source>All packets before that point were read.</source><translation>此前的所有数据包均已读取。</translation></message>
<message><source>capture gap</source><translation>抓包有缺失</translation></message>
<message><source>The capture lacks %1 bytes of a connection</source><translation>抓包中某个连接缺少 %1 个字节</translation></message>
<message><source>Capture whole packets, and on a mirror port that keeps up.</source><translation>请抓取完整的数据包，并使用跟得上流量的镜像端口。</translation></message>
<message><source>no modbus found</source><translation>未找到 Modbus</translation></message>
<message><source>None of the %1 packets holds Modbus</source><translation>%1 个数据包均不含 Modbus</translation></message>
<message><source>Capture on the master or on a switch's mirror port. Encrypted traffic cannot be read.</source><translation>请在主站上或交换机的镜像端口上抓包。加密的通信无法读取。</translation></message>
<message><source>ambiguous addresses</source><translation>地址不明确</translation></message>
<message><source>Address %1 could be a Modicon reference or a message address</source><translation>地址 %1 可能是 Modicon 编号，也可能是报文地址</translation></message>
<message><source>Import it with --addresses modicon if 40001 means holding register 0, or with --addresses wire if it is sent as it is.</source><translation>如果 40001 表示保持寄存器 0，请用 --addresses modicon 导入；如果按原样发送，请用 --addresses wire 导入。</translation></message>
<message><source>ambiguous scale</source><translation>比例不明确</translation></message>
<message><source>The scale %1 could multiply the register value or divide it</source><translation>寄存器值可能要乘以比例 %1，也可能要除以它</translation></message>
<message><source>Import it with --scale multiply or --scale divide.</source><translation>请用 --scale multiply 或 --scale divide 导入。</translation></message>
<message><source>ambiguous columns</source><translation>列不明确</translation></message>
<message><source>Head the right column Address, or import it with --columns address=NUMBER.</source><translation>请将正确的那一列的标题设为 Address，或用 --columns address=NUMBER 导入。</translation></message>
<message><source>addresses assumed</source><translation>地址为推定</translation></message>
<message><source>If the device's manual says otherwise, import with --addresses wire, one-based, modicon or model.</source><translation>如果设备手册另有说明，请用 --addresses wire、one-based、modicon 或 model 导入。</translation></message>
<message><source>table assumed</source><translation>表为推定</translation></message>
<message><source>The file does not name the table, so the rows are taken as %1</source><translation>文件未指明所属的表，因此各行被视为 %1</translation></message>
<message><source>If the device's manual says otherwise, import with --table.</source><translation>如果设备手册另有说明，请用 --table 导入。</translation></message>
<message><source>import assumed</source><translation>导入含推定</translation></message>
<message><source>Compare a value or two with the device's own display.</source><translation>请取一两个值与设备自身的显示作比较。</translation></message>
<message><source>not a register</source><translation>不是寄存器</translation></message>
<message><source>If it is a register, add it by hand.</source><translation>如果它是寄存器，请手动添加。</translation></message>
<message><source>ambiguous order</source><translation>字节序不明确</translation></message>
<message><source>The byte order "%1" is not clear (rows: %2)</source><translation>字节序“%1”不明确（行数：%2）</translation></message>
<message><source>Import it with --order ABCD, CDAB, BADC or DCBA, which then holds for those rows.</source><translation>请用 --order ABCD、CDAB、BADC 或 DCBA 导入，该字节序将用于这些行。</translation></message>
<message><source>ambiguous table</source><translation>表不明确</translation></message>
<message><source>The table "%1" is not known (rows: %2)</source><translation>无法识别表“%1”（行数：%2）</translation></message>
<message><source>Import it with --table, which then holds for those rows.</source><translation>请用 --table 导入，指定的表将用于这些行。</translation></message>
<message><source>columns unused</source><translation>列未使用</translation></message>
<message><source>Not used: %1</source><translation>未使用：%1</translation></message>
<message><source>To use one, give it a role above the preview or with --columns.</source><translation>要使用某一列，请在预览上方或用 --columns 为其指定用途。</translation></message>
<message><source>numbers unused</source><translation>数字未使用</translation></message>
<message><source>The numbers in %1 are not used, and could be %2</source><translation>%1 中的数字未被使用，它们可能是%2</translation></message>
<message><source>If they are, give the column that role above the preview or with --columns.</source><translation>如果确实如此，请在预览上方或用 --columns 为该列指定这一用途。</translation></message>
<message><source>cell ignored</source><translation>单元格已忽略</translation></message>
<message><source>"%1" is not understood as %2, so %3 (rows: %4)</source><translation>无法将“%1”解读为%2，因此%3（行数：%4）</translation></message>
<message><source>Look these registers up in the device's manual, and correct them after the import.</source><translation>请在设备手册中查阅这些寄存器，并在导入后更正。</translation></message>
<message><source>sheets unused</source><translation>工作表未使用</translation></message>
<message><source>Sheets read: %1. Not read: %2</source><translation>已读取的工作表：%1。未读取：%2</translation></message>
<message><source>Choose them above the preview, or with --sheet.</source><translation>请在预览上方或用 --sheet 选择。</translation></message>
<message><source>code not run</source><translation>代码未运行</translation></message>
<message><source>%1 has %2, which is not run, so its raw value is shown</source><translation>%1 带有 %2，但不会运行，因此显示其原始值</translation></message>
<message><source>Read what it does, and give the register that scale or those value names.</source><translation>请查看其作用，再为寄存器设置相应的比例或值名称。</translation></message>
<message><source>ambiguous encoding</source><translation>编码不明确</translation></message>
<message><source>The text is not UTF-8, and its encoding is not certain; it may be %1</source><translation>文本不是 UTF-8，其编码无法确定；可能是 %1</translation></message>
<message><source>Name the encoding with --encoding, or save the file as UTF-8.</source><translation>请用 --encoding 指定编码，或将文件另存为 UTF-8。</translation></message>
<message><source>stray bytes</source><translation>杂散字节</translation></message>
<message><source>The file is UTF-8 but for some bytes, which are read as windows-1252 (lines: %1)</source><translation>文件为 UTF-8，但有些字节例外，这些字节按 windows-1252 读取（行数：%1）</translation></message>
<message><source>Check the text in that line.</source><translation>请检查该行的文本。</translation></message>
<message><source>bad workbook</source><translation>工作簿错误</translation></message>
<message><source>The workbook cannot be read: %1</source><translation>无法读取工作簿：%1</translation></message>
<message><source>Open it in a spreadsheet program, and save it again as xlsx, ods or CSV.</source><translation>请在电子表格程序中打开，再重新保存为 xlsx、ods 或 CSV。</translation></message>
<message><source>encrypted workbook</source><translation>工作簿已加密</translation></message>
<message><source>The workbook is encrypted</source><translation>该工作簿已加密</translation></message>
<message><source>Open it in a spreadsheet program with its password, and save a copy without one.</source><translation>请在电子表格程序中用密码打开，再保存一份不带密码的副本。</translation></message>
<message><source>bad map file</source><translation>映射表文件错误</translation></message>
<message><source>This cannot be read as %1: %2</source><translation>无法作为 %1 读取：%2</translation></message>
<message><source>map in pdf</source><translation>映射表为 PDF</translation></message>
<message><source>This is a PDF, whose tables cannot be read directly</source><translation>这是 PDF 文件，其中的表格无法直接读取</translation></message>
<message><source>Select the table in a PDF viewer, copy it, and paste it on the Import Map page. If the columns run together, paste it into a spreadsheet first.</source><translation>请在 PDF 阅读器中选中并复制表格，再粘贴到“导入映射表”页面。如果各列连在一起，请先粘贴到电子表格中。</translation></message>
<message><source>modbus poll file</source><translation>Modbus Poll 文件</translation></message>
<message><source>This is a file of Modbus Poll or Modbus Slave, whose binary format is not published</source><translation>这是 Modbus Poll 或 Modbus Slave 的文件，其二进制格式未公开</translation></message>
<message><source>Open it there, select and copy its cells, put their addresses beside them in a spreadsheet, and import that.</source><translation>请在该程序中打开，选中并复制其单元格，在电子表格中把地址填在旁边，再导入该表格。</translation></message>
<message><source>formula syntax</source><translation>公式语法错误</translation></message>
<message><source>The formula cannot have "%2" at character %1</source><translation>公式的第 %1 个字符处不能出现“%2”</translation></message>
<message><source>Compare with ==, write numbers with a decimal point, and put the names of registers in braces.</source><translation>请用 == 进行比较，小数用小数点书写，并将寄存器名称放在花括号中。</translation></message>
<message><source>formula unclosed</source><translation>公式未闭合</translation></message>
<message><source>The "%2" at character %1 of the formula is never closed</source><translation>公式第 %1 个字符处的“%2”未闭合</translation></message>
<message><source>Add the closing bracket.</source><translation>请补上右括号。</translation></message>
<message><source>formula incomplete</source><translation>公式不完整</translation></message>
<message><source>The formula is not complete at character %1</source><translation>公式在第 %1 个字符处不完整</translation></message>
<message><source>Add what is missing. A ? needs its : too.</source><translation>请补上缺少的部分。? 还需要与之配对的 :。</translation></message>
<message><source>formula unknown word</source><translation>公式含未知词</translation></message>
<message><source>"%2" at character %1 is not a word of formulas</source><translation>第 %1 个字符处的“%2”不是公式中可用的词</translation></message>
<message><source>Put the name of a register in braces, as in {Level}.</source><translation>请将寄存器名称放在花括号中，如 {Level}。</translation></message>
<message><source>formula arguments</source><translation>公式参数错误</translation></message>
<message><source>The function "%2" at character %1 has the wrong number of arguments</source><translation>第 %1 个字符处的函数“%2”的参数个数不对</translation></message>
<message><source>Give its arguments in brackets, with commas between them.</source><translation>请将参数写在圆括号中，并用英文逗号分隔。</translation></message>
<message><source>formula unknown name</source><translation>公式含未知名称</translation></message>
<message><source>There is no register %2, which the formula names at character %1</source><translation>公式第 %1 个字符处引用的寄存器 %2 不存在</translation></message>
<message><source>Correct the name. Another device's register is written as {Device: Name}.</source><translation>请更正名称。其他设备的寄存器写作 {Device: Name}。</translation></message>
<message><source>formula ambiguous name</source><translation>公式名称不明确</translation></message>
<message><source>Several registers have the name %2, which the formula uses at character %1</source><translation>公式第 %1 个字符处使用的名称 %2 对应多个寄存器</translation></message>
<message><source>Give each of them a name of its own.</source><translation>请为它们分别指定不同的名称。</translation></message>
<message><source>formula not a number</source><translation>公式含非数值</translation></message>
<message><source>%2 at character %1 of the formula is a text or a time, not a number</source><translation>公式第 %1 个字符处的 %2 是文本或时间，不是数值</translation></message>
<message><source>Define a register with a number type at the same address, and name that one.</source><translation>请在同一地址定义一个数值类型的寄存器，并改为引用它。</translation></message>
<message><source>formula circle</source><translation>公式循环引用</translation></message>
<message><source>Computed values depend on each other in a circle: %1</source><translation>计算值之间存在循环依赖：%1</translation></message>
<message><source>Change one of these formulas.</source><translation>请更改其中一个公式。</translation></message>
<message><source>division by zero</source><translation>除以零</translation></message>
<message><source>The formula divides by zero</source><translation>公式中出现除以零</translation></message>
<message><source>Say what the result is then, as in {B} == 0 ? 0 : {A} / {B}.</source><translation>请指定这种情况下的结果，如 {B} == 0 ? 0 : {A} / {B}。</translation></message>
<message><source>formula undefined</source><translation>公式无结果</translation></message>
<message><source>The formula has no result for the present values</source><translation>公式在当前值下没有结果</translation></message>
<message><source>Look for the root or the logarithm of a number that is too small, or for bit() of a fraction.</source><translation>请检查是否对过小的数开方或取对数，或对小数使用了 bit()。</translation></message>
<message><source>input not good</source><translation>输入不正常</translation></message>
<message><source>The formula needs %1, which has no good value (%2)</source><translation>公式需要 %1，但它没有正常的值（%2）</translation></message>
<message><source>See what is wrong with that register.</source><translation>请查看该寄存器有什么问题。</translation></message>
<message><source>evidence cut</source><translation>现场数据被截断</translation></message>
<message><source>The traffic and values around the alarm do not all fit into its files</source><translation>报警前后的通信数据和值无法全部存入其文件</translation></message>
<message><source>Raise the setting alarm-folder-size, or poll less often.</source><translation>请增大设置项 alarm-folder-size，或降低轮询频率。</translation></message>
<message><source>MEI type %1</source><translation>MEI 类型 %1</translation></message>
<message><source>number of groups</source><translation>组数</translation></message>
<message><source>01, 02, 03, 81, 82 or 83</source><translation>01、02、03、81、82 或 83</translation></message>
<message><source>00 or ff</source><translation>00 或 ff</translation></message>
<message><source>00 when no more follow</source><translation>00（没有后续内容时）</translation></message>
<message><source>the number of whole objects</source><translation>完整对象的个数</translation></message>
<message><source>none, except in a table of registers that counts 16-bit words</source><translation>无，除非位于按 16 位字计数的寄存器表中</translation></message>
<message><source>a list that has the register's own address</source><translation>包含该寄存器自身地址的列表</translation></message>
<message><source>A word of %1</source><translation>%1 的一个字</translation></message>
<message><source>the name of a computed value</source><translation>计算值的名称</translation></message>
<message><source>some text without braces</source><translation>不含花括号的文本</translation></message>
<message><source>a computed value</source><translation>计算值</translation></message>
<message><source>only a name, a formula, a unit, a description, a group, decimals and limits</source><translation>仅限名称、公式、单位、描述、分组、小数位数和限值</translation></message>
<message><source>the formula of %1</source><translation>%1 的公式</translation></message>
<message><source>a formula, such as {Voltage} * {Current}</source><translation>公式，如 {Voltage} * {Current}</translation></message>
<message><source>The end of %1</source><translation>%1 的末尾</translation></message>
<message><source>a file number</source><translation>文件号</translation></message>
<message><source>the file number of %1</source><translation>%1 的文件号</translation></message>
<message><source>none, since it is no file register</source><translation>无，因为它不是文件寄存器</translation></message>
<message><source>the scale register of %1</source><translation>%1 的比例寄存器</translation></message>
<message><source>an address in the same table of registers</source><translation>同一寄存器表中的地址</translation></message>
<message><source>an integer type, since a time takes no scale and no offset</source><translation>整数类型，因为时间不能带比例和偏移</translation></message>
<message><source>int1 or a whole number type</source><translation>int1 或整数类型</translation></message>
<message><source>the byte order of %1</source><translation>%1 的字节序</translation></message>
<message><source>ABCD, for one byte in a table of bits</source><translation>ABCD（对于位表中的单个字节）</translation></message>
<message><source>a %1 in a table of bits</source><translation>位表中的 %1</translation></message>
<message><source>a multiple of %1, or the type int1</source><translation>%1 的倍数，或 int1 类型</translation></message>
<message><source>computed value</source><translation>计算值</translation></message>
<message><source>at least %1</source><translation>至少 %1</translation></message>
<message><source>at most %1</source><translation>至多 %1</translation></message>
<message><source>bytes in an identification object</source><translation>标识对象中的字节</translation></message>
<message><source>an identification object</source><translation>标识对象</translation></message>
<message><source>bytes in the slave ID report</source><translation>从站 ID 报告中的字节</translation></message>
<message><source>the value to find</source><translation>要查找的值</translation></message>
<message><source>a number other than 0, or a date such as 2026-12-31</source><translation>非 0 的数，或日期，如 2026-12-31</translation></message>
<message><source>the simulation of %1</source><translation>%1 的模拟</translation></message>
<message><source>a number, or a replay</source><translation>数值，或回放</translation></message>
<message><source>the lower limit of %1</source><translation>%1 的下限</translation></message>
<message><source>at most the upper one</source><translation>不大于上限的值</translation></message>
<message><source>a number from %1 to %2</source><translation>%1 至 %2 之间的数</translation></message>
<message><source>a number within its range, with a decimal point</source><translation>在其范围内的数，小数用小数点书写</translation></message>
<message><source>digits of radix %1</source><translation>%1 进制的数字</translation></message>
<message><source>this scaled %1</source><translation>此带比例的 %1</translation></message>
<message><source>a decimal number</source><translation>十进制数</translation></message>
<message><source>%1 (model address %2)</source><translation>%1（模型地址 %2）</translation></message>
<message><source>exception status</source><translation>异常状态</translation></message>
<message><source>a character and 00</source><translation>一个字符加 00</translation></message>
<message><source>00 00 or ff 00</source><translation>00 00 或 ff 00</translation></message>
<message><source>diagnostic</source><translation>诊断</translation></message>
<message><source>value names</source><translation>值名称</translation></message>
<message><source>pairs of a value and a word, as in 0=Off; 1=On</source><translation>成对的值和文字，如 0=关; 1=开</translation></message>
<message><source>the bit names of a %1</source><translation>%1 的位名称</translation></message>
<message><source>none, or a plain integer type</source><translation>无，或普通整数类型</translation></message>
<message><source>a named bit</source><translation>已命名的位</translation></message>
<message><source>each of 0 to %1 at most once, as in 0=Overheat; 3=Door open</source><translation>0 至 %1，每个最多出现一次，如 0=过热; 3=门已打开</translation></message>
<message><source>the name of bit %1</source><translation>位 %1 的名称</translation></message>
<message><source>words without a comma that no other bit has, other than a number or "none"</source><translation>不含逗号且不与其他位重名的文字，不能是数字或“none”</translation></message>
<message><source>BCD number</source><translation>BCD 数</translation></message>
<message><source>%1 text</source><translation>%1 文本</translation></message>
<message><source>printable characters that take up to %1 bytes in %2</source><translation>按 %2 编码最多占 %1 个字节的可打印字符</translation></message>
<message><source>up to %1 printable Latin-1 characters</source><translation>最多 %1 个可打印的 Latin-1 字符</translation></message>
<message><source>a time from 2000 to 2099, as in 2026-12-31T23:59:00</source><translation>2000 至 2099 年之间的时间，如 2026-12-31T23:59:00</translation></message>
<message><source>time in seconds since 1970</source><translation>自 1970 年起以秒计的时间</translation></message>
<message><source>seconds since 1970, or a time that ends in Z or an offset such as +01:00, up to %1</source><translation>自 1970 年起的秒数，或以 Z 或时区偏移（如 +01:00）结尾的时间，最大为 %1</translation></message>
<message><source>UTF-16 character</source><translation>UTF-16 字符</translation></message>
<message><source>up to %1 printable characters</source><translation>最多 %1 个可打印字符</translation></message>
<message><source>a bit or a rising range of bits from 0 to %1 after the colon</source><translation>冒号后为 0 至 %1 之间的一个位或一个递增的位范围</translation></message>
<message><source>a range of whole BCD digits, four bits each</source><translation>由完整 BCD 数字组成的范围，每个数字占四位</translation></message>
<message><source>at least two bits, of which the highest is the sign</source><translation>至少两位，其中最高位为符号位</translation></message>
<message><source>the letters YMDhms in the order of the bytes, where M is the month and m the minute</source><translation>按字节顺序排列的字母 YMDhms，其中 M 为月，m 为分钟</translation></message>
<message><source>2 to 4 different message addresses, as in 80,78</source><translation>2 至 4 个不同的报文地址，如 80,78</translation></message>
<message><source>a length of 1 to %1 characters, as in text:10</source><translation>1 至 %1 个字符的长度，如 text:10</translation></message>
<message><source>2 to 4 words after the colon, as in mod10000:3</source><translation>冒号后为字数 2 至 4，如 mod10000:3</translation></message>
<message><source>a mask that fits the type, as in bool16:0x00f0</source><translation>与类型相符的掩码，如 bool16:0x00f0</translation></message>
<message><source>nothing after %1</source><translation>%1 之后不带任何内容</translation></message>
<message><source>the byte order of a text</source><translation>文本的字节序</translation></message>
<message><source>ABCD, or BADC to swap each pair of bytes</source><translation>ABCD，或用 BADC 交换每对字节</translation></message>
<message><source>the encoding of a %1</source><translation>%1 的编码</translation></message>
<message><source>none, since only the type text has one</source><translation>无，因为只有 text 类型才有编码</translation></message>
<message><source>the words of a %1</source><translation>%1 的各个字</translation></message>
<message><source>one address for each word of a whole value of 2 to 4 words</source><translation>由 2 至 4 个字组成的完整值，每个字一个地址</translation></message>
<message><source>the byte order of a value whose words are listed</source><translation>已列出各个字的值的字节序</translation></message>
<message><source>ABCD or BADC, since the list gives their order</source><translation>ABCD 或 BADC，因为列表已给出字的顺序</translation></message>
<message><source>it is no ordinary file</source><translation>它不是普通文件</translation></message>
<message><source>it is larger than 1 MB</source><translation>它大于 1 MB</translation></message>
<message><source>it holds no certificate</source><translation>其中没有证书</translation></message>
<message><source>the key has a passphrase</source><translation>密钥设有口令</translation></message>
<message><source>it holds no private key of the kind RSA or EC</source><translation>其中没有 RSA 或 EC 类型的私钥</translation></message>
<message><source>its TLS plugin or OpenSSL is not installed</source><translation>未安装其 TLS 插件或 OpenSSL</translation></message>
<message><source>nothing to the call</source><translation>对呼叫无应答</translation></message>
<message><source>nothing</source><translation>无</translation></message>
<message><source>one end is IPv4 and the other IPv6</source><translation>一端是 IPv4，另一端是 IPv6</translation></message>
<message><source>it did not confirm the speed</source><translation>对方未确认波特率</translation></message>
<message><source>it cannot be told to switch RTS for RS-485; set that on the server, and RTS control to High</source><translation>无法让对方为 RS-485 切换 RTS；请在服务器上设置，并将“RTS 控制”设为“高”</translation></message>
<message><source>it declined the option</source><translation>对方拒绝了该选项</translation></message>
<message><source>it refused binary mode, without which it would change some bytes</source><translation>对方拒绝了二进制模式，而不用该模式会改动某些字节</translation></message>
<message><source>it set an unknown parity instead</source><translation>它改设成了未知的校验方式</translation></message>
<message><source>it set no parity instead</source><translation>它改设成了无校验</translation></message>
<message><source>it set odd parity instead</source><translation>它改设成了奇校验</translation></message>
<message><source>it set even parity instead</source><translation>它改设成了偶校验</translation></message>
<message><source>it set mark parity instead</source><translation>它改设成了 Mark 校验</translation></message>
<message><source>it set space parity instead</source><translation>它改设成了 Space 校验</translation></message>
<message><source>it set %1 data bits instead</source><translation>它改设成了 %1 个数据位</translation></message>
<message><source>it set another number of stop bits</source><translation>对方设置了不同的停止位数</translation></message>
<message><source>it set %1 bit/s instead</source><translation>对方改设为 %1 bit/s</translation></message>
<message><source>it refuses the data bits</source><translation>它不接受该数据位</translation></message>
<message><source>it refuses the parity</source><translation>它不接受该校验方式</translation></message>
<message><source>it refuses the stop bits</source><translation>它不接受该停止位</translation></message>
<message><source>it refuses the RTS flow control</source><translation>它不接受 RTS 流控制</translation></message>
<message><source>it refuses the speed</source><translation>它不接受该波特率</translation></message>
<message><source>it refuses the RTS control</source><translation>它不接受 RTS 控制</translation></message>
<message><source>no answer within %1 ms</source><translation>%1 ms 内无响应</translation></message>
<message><source>port %1</source><translation>端口 %1</translation></message>
<message><source>the system still holds an earlier connection from it to %1</source><translation>操作系统仍保留着先前从该端口到 %1 的连接</translation></message>
<message><source>no file descriptor is left</source><translation>文件描述符已用尽</translation></message>
<message><source>it does not answer the handshake</source><translation>对方不响应握手</translation></message>
<message><source>it answered the handshake with "%1"</source><translation>对方以“%1”响应握手</translation></message>
<message><source>it closed the connection in the handshake</source><translation>对方在握手时关闭了连接</translation></message>
<message><source>it left without a handshake</source><translation>对方未握手就断开了</translation></message>
<message><source>it stalled in the handshake</source><translation>对方在握手时停滞</translation></message>
<message><source>too many others were waiting</source><translation>正在等待的其他连接过多</translation></message>
<message><source>Listen on all networks</source><translation>在所有网络上监听</translation></message>
<message><source>Modbus has no authentication: anyone who can reach this computer can then read and write.</source><translation>Modbus 没有身份验证：届时任何能访问本机的人都可以读取和写入。</translation></message>
<message><source>the window has unsaved changes</source><translation>窗口中有未保存的更改</translation></message>
<message><source>The same place in the numbering chosen under Address Mapping, such as 400001.</source><translation>同一位置按“地址映射”中所选编号方式的表示，如 400001。</translation></message>
<message><source>model address</source><translation>模型地址</translation></message>
<message><source>a whole number from 0 to 2147483647</source><translation>0 至 2147483647 之间的整数</translation></message>
<message><source>a number from %1 to %2; a reference such as 400001 is a model address</source><translation>%1 至 %2 之间的数；400001 之类的编号是模型地址</translation></message>
<message><source>As shown, but without the power of ten of a scale register.</source><translation>与显示的值一致，但不含比例寄存器的 10 的幂。</translation></message>
<message><source>The record number, decimal or 0x hex.</source><translation>记录号，十进制或 0x 十六进制。</translation></message>
<message><source>Decimal, 0x hex, or a tag address such as f3.100.</source><translation>十进制、0x 十六进制，或标签地址，如 f3.100。</translation></message>
<message><source>The register</source><translation>该寄存器</translation></message>
<message><source>The copy of unsaved changes</source><translation>未保存更改的副本</translation></message>
<message><source>a switch</source><translation>开关</translation></message>
<message><source>a bit, or a register with two value names</source><translation>一个位，或有两个值名称的寄存器</translation></message>
<message><source>How</source><translation>方式</translation></message>
<message><source>The name or IP address of the device or the gateway.</source><translation>设备或网关的名称或 IP 地址。</translation></message>
<message><source>Several hosts</source><translation>多个主机</translation></message>
<message><source>In place of Host, as in 10.0.0.1-254 or 10.0.0.0/24. At most 4096.</source><translation>代替“主机”，如 10.0.0.1-254 或 10.0.0.0/24。最多 4096 个。</translation></message>
<message><source>Slave IDs</source><translation>从站 ID</translation></message>
<message><source>Numbers and ranges, as in 1-20, 255. Empty for 1-247, or with several hosts for the likely ones.</source><translation>数字和范围，如 1-20, 255。留空表示 1-247；有多个主机时则表示最可能的 ID。</translation></message>
<message><source>What to try</source><translation>尝试范围</translation></message>
<message><source>Speeds</source><translation>波特率</translation></message>
<message><source>Empty for the one chosen.</source><translation>留空则使用已选的值。</translation></message>
<message><source>Parities</source><translation>校验位</translation></message>
<message><source>none, even</source><translation>none, even</translation></message>
<message><source>none, even, odd</source><translation>none, even, odd</translation></message>
<message><source>Wait for each</source><translation>每次等待</translation></message>
<message><source>A slave that is slower than this is missed.</source><translation>响应慢于此时间的从站会被漏掉。</translation></message>
<message><source>Survey up to address</source><translation>探查截止地址</translation></message>
<message><source>On a serial line, all 65536 take some minutes for each table.</source><translation>在串行线路上，探查全部 65536 个地址时每个表需要几分钟。</translation></message>
<message><source>Applied.</source><translation>已应用。</translation></message>
<message><source>a quick view</source><translation>快速查看</translation></message>
<message><source>one of its own formats; make a register for the others</source><translation>其自带的格式之一；其他格式请创建寄存器</translation></message>
<message><source>any number</source><translation>任意数值</translation></message>
<message><source>Quantity</source><translation>数量</translation></message>
<message><source>How many values to add, one after the other.</source><translation>要连续添加多少个值。</translation></message>
<message><source>the name of a bit</source><translation>位的名称</translation></message>
<message><source>words without a comma or a semicolon</source><translation>不含逗号或分号的文字</translation></message>
<message><source>The bytes after the byte count. Most devices start with an ID byte, then ff for running.</source><translation>字节计数之后的字节。多数设备以一个 ID 字节开头，随后是表示运行中的 ff。</translation></message>
<message><source>Report Slave ID (17)</source><translation>报告从站 ID (17)</translation></message>
<message><source>Data as text</source><translation>数据（文本）</translation></message>
<message><source>The same bytes as UTF-8 text. Empty while they are no text.</source><translation>以 UTF-8 文本显示的相同字节。不是文本时为空。</translation></message>
<message><source>the object ID</source><translation>对象 ID</translation></message>
<message><source>00 to ff</source><translation>00 至 ff</translation></message>
<message><source>a file name, or the file level None</source><translation>文件名，或将文件级别设为“无”</translation></message>
<message><source>The device's name or IP address.</source><translation>设备的名称或 IP 地址。</translation></message>
<message><source>Connect to a device</source><translation>连接设备</translation></message>
<message><source>How many addresses to poll.</source><translation>要轮询多少个地址。</translation></message>
<message><source>Be a slave for a master</source><translation>充当主站的从站</translation></message>
<message><source>Register map</source><translation>寄存器映射表</translation></message>
<message><source>Any map that Coilbox imports. Without one, it serves 100 addresses of each table.</source><translation>Coilbox 能导入的任何映射表。不指定时，每个表提供 100 个地址。</translation></message>
<message><source>Where the master connects</source><translation>主站连接的位置</translation></message>
<message><source>Where the slave is</source><translation>从站所在位置</translation></message>
<message><source>Listen to a line</source><translation>监听线路</translation></message>
<message><source>SQLite for a name that ends in .sqlite or .db, otherwise CSV. An existing recording is appended to.</source><translation>文件名以 .sqlite 或 .db 结尾时为 SQLite，否则为 CSV。如果记录已存在，则追加到其后。</translation></message>
<message><source>Record all devices</source><translation>记录所有设备</translation></message>
<message><source>On change, a pass is recorded only if a value or a quality differs from the last one.</source><translation>选择“变化时”后，只有值或质量与上一轮次不同的轮次才会被记录。</translation></message>
<message><source>Every pass</source><translation>每个轮次</translation></message>
<message><source>On change</source><translation>变化时</translation></message>
<message><source>Into</source><translation>记录到</translation></message>
<message><source>With a file for each device, plant.csv becomes plant-Pump.csv and so on.</source><translation>每个设备一个文件时，plant.csv 会变为 plant-Pump.csv，依此类推。</translation></message>
<message><source>One file</source><translation>单个文件</translation></message>
<message><source>A file for each device</source><translation>每个设备一个文件</translation></message>
<message><source>What to run</source><translation>运行内容</translation></message>
<message><source>A script names its own slaves. The check tries the device chosen in the toolbar.</source><translation>脚本自行指定从站。一致性检查则针对工具栏中所选的设备。</translation></message>
<message><source>A test script</source><translation>测试脚本</translation></message>
<message><source>The conformance check</source><translation>一致性检查</translation></message>
<message><source>Test</source><translation>测试</translation></message>
<message><source>Script</source><translation>脚本</translation></message>
<message><source>A CSV file in ModScan's format.</source><translation>ModScan 格式的 CSV 文件。</translation></message>
<message><source>Of the script. Name it only if the steps' names come out garbled.</source><translation>脚本的编码。仅当步骤名称出现乱码时才需指定。</translation></message>
<message><source>Can be read</source><translation>可读取</translation></message>
<message><source>Only needed if the check finds no address: input 5000, coil 70.</source><translation>仅当检查找不到任何地址时才需要：input 5000, coil 70。</translation></message>
<message><source>found by trying; or as in input 5000, coil 70</source><translation>自动试探；或如 input 5000, coil 70</translation></message>
<message><source>May be written</source><translation>允许写入</translation></message>
<message><source>Empty, the check only reads. Otherwise it changes these and restores them: holding 100-103, coil 8-11.</source><translation>留空时，检查只读取。否则会更改这些地址的值，然后恢复：holding 100-103, coil 8-11。</translation></message>
<message><source>nothing; or as in holding 100-103, coil 8-11</source><translation>无；或如 holding 100-103, coil 8-11</translation></message>
<message><source>the script</source><translation>脚本</translation></message>
<message><source>Modbus conformance</source><translation>Modbus 一致性</translation></message>
<message><source>%1 shows a certificate that is not trusted, so nothing is sent.
Subject: %2, valid from %3 to %4
SHA-256: %5
Pin it only if the device itself gives the same fingerprint.</source><translation>%1 出示的证书不受信任，因此不会发送任何内容。
使用者：%2，有效期为 %3 至 %4
SHA-256：%5
仅当设备本身给出相同的指纹时，才固定该证书。</translation></message>
<message><source>the printer did not take it</source><translation>打印机未接受该任务</translation></message>
<message><source>no PDF could be made</source><translation>无法生成 PDF</translation></message>
<message><source>a decimal comma, and no point between thousands</source><translation>使用小数逗号，且不要用点分隔千位</translation></message>
<message><source>pasted rows for the table from here on</source><translation>从此处起粘贴到表中的行</translation></message>
<message><source>pasted columns for the table from here on</source><translation>从此处起粘贴到表中的列</translation></message>
<message><source>Three-phase energy meter</source><translation>三相电能表</translation></message>
<message><source>The RS-485 EM24 has different registers.</source><translation>RS-485 型 EM24 的寄存器不同。</translation></message>
<message><source>The Ethernet EM24 has different registers.</source><translation>以太网型 EM24 的寄存器不同。</translation></message>
<message><source>Single-phase energy meter</source><translation>单相电能表</translation></message>
<message><source>With current or voltage transformers the values are those of the secondary side.</source><translation>使用电流或电压互感器时，数值为二次侧的值。</translation></message>
<message><source>Motor drive</source><translation>变频器</translation></message>
<message><source>The status bits are those of the FC control profile (parameter 8-10).</source><translation>状态位对应 FC 控制规范（参数 8-10）。</translation></message>
<message><source>Values that the wiring system does not use read 0.</source><translation>接线方式未使用的数值读数为 0。</translation></message>
<message><source>The first version of the SDM72D-M has only total power and energy.</source><translation>第一版 SDM72D-M 只有总功率和电能。</translation></message>
<message><source>Solar charge controller</source><translation>太阳能充电控制器</translation></message>
<message><source>What counter n1 counts depends on its setting, usually imported active energy.</source><translation>计数器 n1 的计量内容取决于其设置，通常为正向有功电能。</translation></message>
<message><source>Three-phase hybrid solar inverter</source><translation>三相混合式光伏逆变器</translation></message>
<message><source>Hybrid solar inverter</source><translation>混合式光伏逆变器</translation></message>
<message><source>Three-phase solar inverter</source><translation>三相光伏逆变器</translation></message>
<message><source>For MAX, MID and MAC models; MIN and TL3-XH models use other registers.</source><translation>适用于 MAX、MID 和 MAC 型号；MIN 和 TL3-XH 型号使用其他寄存器。</translation></message>
<message><source>Solar inverter</source><translation>光伏逆变器</translation></message>
<message><source>Single-phase models give their grid voltage as Voltage L1-L2 and their current as Current L1.</source><translation>单相型号的电网电压为 Voltage L1-L2，电流为 Current L1。</translation></message>
<message><source>Three-phase power meter</source><translation>三相电力仪表</translation></message>
<message><source>If the transformer ratios allow over 5 MW a phase, the true powers are ten times those shown.</source><translation>若互感器变比允许每相超过 5 MW，则实际功率是显示值的十倍。</translation></message>
<message><source>DC energy meter</source><translation>直流电能表</translation></message>
<message><source>Uses two stop bits.</source><translation>使用两个停止位。</translation></message>
<message><source>The drive does not answer until its Modbus address is set.</source><translation>设置 Modbus 地址之前，变频器不会应答。</translation></message>
<message><source>The iEM3150, 3250 and 3350 have no reactive, apparent or exported values.</source><translation>iEM3150、3250 和 3350 没有无功、视在或反向数值。</translation></message>
<message><source>CO2 sensor</source><translation>CO2 传感器</translation></message>
<message><source>Every S8 answers to slave ID 254.</source><translation>每台 S8 都会应答从站 ID 254。</translation></message>
<message><source>A read that starts in the middle of a value is refused.</source><translation>从数值中间开始的读取会被拒绝。</translation></message>
<message><source>The Countis E3x and E4x scale the frequency differently.</source><translation>Countis E3x 和 E4x 的频率比例不同。</translation></message>
<message><source>Battery direction tells whether the battery current is a charge or a discharge.</source><translation>Battery direction 表示电池电流是充电还是放电。</translation></message>
<message><source>On a three-wire connection the voltages are between phases.</source><translation>三线制接线时，电压为线电压。</translation></message>
<message><source>Energy system controller</source><translation>能源系统控制器</translation></message>
<message><source>The system overview; battery current and power are positive while charging.</source><translation>系统概览；充电时电池电流和功率为正。</translation></message>
<message><source>Temperature and humidity sensor</source><translation>温湿度传感器</translation></message>
</context></TS>
