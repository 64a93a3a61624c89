using Vuecs.Validation;

namespace Vuecs.Blazor;

internal static class VietnameseTexts
{
    public static readonly VuecsLanguage Language = new(ValidationLanguage.Vietnamese, Table);

    private static ReadOnlySpan<byte> Table => """
        alert.close=Ẩn
        breadcrumbs.label=Đường dẫn điều hướng
        colorMode.label=Chế độ màu
        colorMode.light=Sáng
        colorMode.dark=Tối
        colorMode.system=Hệ thống
        dialog.confirm=Xác nhận
        dialog.cancel=Hủy
        dialog.close=Đóng
        form.summary=Vui lòng kiểm tra các mục sau
        form.failed=Không thành công. Vui lòng thử lại.
        form.checking=Vẫn đang kiểm tra.
        form.optionsChanged=Các lựa chọn đã thay đổi. Vui lòng chọn lại.
        form.notSent=Biểu mẫu chưa được gửi vì đã thay đổi trong lúc tải trang. Vui lòng kiểm tra và gửi lại.
        form.noAnswer=Máy chủ không phản hồi. Vui lòng kiểm tra kết nối và thử lại.
        form.tooLarge=Biểu mẫu có quá nhiều mục nên không thể gửi.
        form.confirmLeave=Rời khỏi trang này? Các thay đổi của bạn chưa được lưu.
        form.addRow=Thêm
        form.removeRow=Xóa
        form.moveRowUp=Chuyển lên
        form.moveRowDown=Chuyển xuống
        form.removeItem=Xóa {name}
        form.conflict=Giá trị đã lưu hiện là “{value}”. Hãy lưu lại để thay thế.
        form.conflictEmpty=Giá trị đã lưu hiện đang trống. Hãy lưu lại để thay thế.
        form.conflictUnshown=Giá trị đã lưu đã thay đổi. Hãy lưu lại để thay thế.
        form.rowDeleted=Người khác đã xóa hàng này. Hãy lưu lại để khôi phục.
        form.recordChanged=Dữ liệu này đã bị thay đổi trong lúc bạn chỉnh sửa nên chưa có gì được lưu. Vui lòng kiểm tra các giá trị và lưu lại.
        form.recordDeleted=Dữ liệu này đã bị xóa trong lúc bạn chỉnh sửa nên chưa có gì được lưu.
        form.outdated=Trang này đã cũ nên chưa có gì được lưu. Vui lòng kiểm tra nội dung đã nhập và lưu lại.
        form.notTaken=Biểu mẫu không thể nhận “{value}” nên chưa có gì được lưu.
        form.yes=Có
        form.no=Không
        form.gone=Chưa có thao tác nào được thực hiện vì trang đã thay đổi hoặc hết hạn.
        form.goBack=Hãy dùng nút Quay lại của trình duyệt để trở về biểu mẫu.
        form.signedOut=Chưa có gì được lưu. Có thể bạn đã bị đăng xuất. Hãy đăng nhập ở một thẻ khác rồi thử lại tại đây.
        form.openTab=Mở thẻ mới
        combobox.search=Tìm kiếm
        combobox.other=Khác
        combobox.suggestions=Gợi ý
        combobox.searching=Đang tìm…
        combobox.empty=Không tìm thấy kết quả
        combobox.failed=Tìm kiếm không thành công.
        combobox.more=Nhập để thu hẹp danh sách.
        navigation.submenu=Menu con {label}
        pagination.label=Các trang
        pagination.previous=Trang trước
        pagination.next=Trang sau
        pagination.pageSize=Số hàng mỗi trang
        pagination.range={first}–{last} trên {total}
        palette.label=Bảng màu
        palette.red=Đỏ
        palette.orange=Cam
        palette.amber=Hổ phách
        palette.yellow=Vàng
        palette.lime=Xanh nõn chuối
        palette.green=Xanh lá
        palette.emerald=Ngọc lục bảo
        palette.teal=Xanh mòng két
        palette.cyan=Xanh lơ
        palette.sky=Xanh da trời
        palette.blue=Xanh dương
        palette.indigo=Chàm
        palette.violet=Tím
        palette.purple=Tía
        palette.fuchsia=Hồng cánh sen
        palette.pink=Hồng
        palette.rose=Hồng đỏ
        palette.slate=Xám xanh
        palette.gray=Xám
        palette.zinc=Kẽm
        palette.neutral=Trung tính
        palette.stone=Đá
        placeholder.loading=Đang tải
        progress.label=Tiến độ
        stepper.label=Các bước
        stepper.completed=Đã hoàn thành
        table.empty=Không có mục nào
        table.failed=Không thể tải các mục.
        table.retry=Thử lại
        table.selectAll=Chọn tất cả trên trang này
        table.selectRow=Chọn {name}
        table.selected=Đã chọn: {count}
        table.details=Chi tiết
        toast.region=Thông báo
        toast.label=Thông báo
        toast.leftOut=Thông báo không được hiển thị: {count}
        toast.close=Đóng
        """u8;
}
