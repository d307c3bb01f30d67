@param String text
@param boolean numeric
!{int interval = numeric ? text.indexOf(" [") : -1;}@if(interval < 0)${text}@else${text.substring(0, interval)} <span class="interval">${text.substring(interval + 1)}</span>@endif