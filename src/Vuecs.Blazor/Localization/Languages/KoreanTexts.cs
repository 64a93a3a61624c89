using Vuecs.Validation;

namespace Vuecs.Blazor;

internal static class KoreanTexts
{
    public static readonly VuecsLanguage Language = new(ValidationLanguage.Korean, Table);

    private static ReadOnlySpan<byte> Table => """
        alert.close=숨기기
        breadcrumbs.label=탐색 경로
        colorMode.label=색상 모드
        colorMode.light=밝게
        colorMode.dark=어둡게
        colorMode.system=시스템
        dialog.confirm=확인
        dialog.cancel=취소
        dialog.close=닫기
        form.summary=다음 내용을 확인해 주세요
        form.failed=처리하지 못했습니다. 다시 시도해 주세요.
        form.checking=아직 확인 중입니다.
        form.optionsChanged=선택지가 바뀌었습니다. 다시 선택해 주세요.
        form.notSent=페이지를 불러오는 동안 양식이 바뀌어 전송되지 않았습니다. 확인 후 다시 보내 주세요.
        form.noAnswer=서버가 응답하지 않았습니다. 연결을 확인한 후 다시 시도해 주세요.
        form.tooLarge=양식에 항목이 너무 많아 보낼 수 없습니다.
        form.confirmLeave=이 페이지를 나가시겠습니까? 변경 사항이 저장되지 않았습니다.
        form.addRow=추가
        form.removeRow=삭제
        form.moveRowUp=위로 이동
        form.moveRowDown=아래로 이동
        form.removeItem={name} 삭제
        form.conflict=현재 저장된 값은 “{value}”입니다. 바꾸려면 다시 저장해 주세요.
        form.conflictEmpty=현재 저장된 값은 비어 있습니다. 바꾸려면 다시 저장해 주세요.
        form.conflictUnshown=저장된 값이 변경되었습니다. 바꾸려면 다시 저장해 주세요.
        form.rowDeleted=다른 사용자가 이 행을 삭제했습니다. 되살리려면 다시 저장해 주세요.
        form.recordChanged=그사이 내용이 변경되어 저장되지 않았습니다. 값을 확인한 후 다시 저장해 주세요.
        form.recordDeleted=그사이 항목이 삭제되어 저장되지 않았습니다.
        form.outdated=페이지가 최신 상태가 아니어서 저장되지 않았습니다. 입력 내용을 확인한 후 다시 저장해 주세요.
        form.notTaken=양식에서 “{value}” 값을 받을 수 없어 저장되지 않았습니다.
        form.yes=예
        form.no=아니요
        form.gone=페이지가 변경되었거나 만료되어 아무 작업도 수행되지 않았습니다.
        form.goBack=브라우저의 뒤로 버튼을 눌러 양식으로 돌아가 주세요.
        form.signedOut=저장되지 않았습니다. 로그아웃되었을 수 있습니다. 다른 탭에서 로그인한 후 여기에서 다시 시도해 주세요.
        form.openTab=새 탭 열기
        combobox.search=검색
        combobox.other=기타
        combobox.suggestions=추천 항목
        combobox.searching=검색 중…
        combobox.empty=검색 결과 없음
        combobox.failed=검색에 실패했습니다.
        combobox.more=입력하여 목록을 좁히세요.
        navigation.submenu={label} 하위 메뉴
        pagination.label=페이지
        pagination.previous=이전 페이지
        pagination.next=다음 페이지
        pagination.pageSize=페이지당 행 수
        pagination.range={total}개 중 {first}–{last}
        palette.label=색상 팔레트
        palette.red=빨강
        palette.orange=주황
        palette.amber=호박색
        palette.yellow=노랑
        palette.lime=라임
        palette.green=초록
        palette.emerald=에메랄드
        palette.teal=청록
        palette.cyan=시안
        palette.sky=하늘색
        palette.blue=파랑
        palette.indigo=남색
        palette.violet=제비꽃색
        palette.purple=보라
        palette.fuchsia=자홍
        palette.pink=분홍
        palette.rose=장미색
        palette.slate=슬레이트
        palette.gray=회색
        palette.zinc=아연색
        palette.neutral=중성색
        palette.stone=돌색
        placeholder.loading=불러오는 중
        progress.label=진행률
        stepper.label=단계
        stepper.completed=완료됨
        table.empty=항목이 없습니다
        table.failed=항목을 불러오지 못했습니다.
        table.retry=다시 시도
        table.selectAll=이 페이지 모두 선택
        table.selectRow={name} 선택
        table.selected=선택됨: {count}
        table.details=세부 정보
        toast.region=알림
        toast.label=알림
        toast.leftOut=표시되지 않은 알림: {count}
        toast.close=닫기
        """u8;
}
