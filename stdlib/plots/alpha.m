function alpha(varargin)
% Make the faces and images of the axes translucent.
%
% alpha(opacity)            from 0 to 1, or 'clear' or 'opaque'; a matrix gives each pixel of an image its own
% alpha(objects, opacity)
%
% Example:
%     surf(peaks(20)), alpha(0.5)
narginchk(1, 2);
[objects, opacity] = deal([varargin(1:end - 1), {gca}], varargin{end});
if is_text_scalar(opacity) && isnan(str2double(opacity))
    opacity = double(strcmp(validatestring(opacity, {'clear', 'opaque'}), 'opaque'));
elseif is_text_scalar(opacity)
    opacity = str2double(opacity);
end
set(findobj(objects{1}, 'Type', 'image'), 'AlphaData', opacity);
set(findobj(objects{1}, '-property', 'FaceAlpha'), 'FaceAlpha', opacity);
set(findobj(objects{1}, 'Type', 'scatter'), 'MarkerFaceAlpha', opacity, 'MarkerEdgeAlpha', opacity);
end
